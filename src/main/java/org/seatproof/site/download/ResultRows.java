package org.seatproof.site.download;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.seatproof.election.Election;
import org.seatproof.election.Result;

/** A result's lines joined with each other and with their names in one language: the rows of every table. */
record ResultRows(
        Election election,
        Result result,
        String language,
        List<PartyLine> parties,
        List<DistrictLine> districts,
        List<ListLine> lists,
        List<CandidateLine> candidates) {

    /** A party, numbered from 1, with the sum of its lists' votes. */
    record PartyLine(int number, String name, long votes, Result.PartyResult result) {}

    /** A district, numbered from 1. */
    record DistrictLine(int number, String name, boolean fullyCounted, Result.DistrictResult result) {}

    record ListLine(DistrictLine district, PartyLine party, Result.Cell result) {}

    record CandidateLine(ListLine list, Result.Standing result) {}

    static ResultRows of(Election election, Result result, String language) {
        var votes = new HashMap<String, Long>();
        result.cells().forEach(cell -> votes.merge(cell.party(), cell.votes(), Long::sum));
        var parties = new LinkedHashMap<String, PartyLine>();
        for (var party : result.parties()) {
            var name = election.parties().get(parties.size()).name().in(language);
            parties.put(party.id(), new PartyLine(parties.size() + 1, name, votes.getOrDefault(party.id(), 0L), party));
        }
        var districts = new LinkedHashMap<String, DistrictLine>();
        for (var district : result.districts()) {
            var stated = election.districts().get(districts.size());
            districts.put(
                    district.id(),
                    new DistrictLine(
                            districts.size() + 1, stated.name().in(language), stated.progress() == null, district));
        }
        var lists = new ArrayList<ListLine>();
        var candidates = new ArrayList<CandidateLine>();
        for (var cell : result.cells()) {
            var list = new ListLine(
                    Objects.requireNonNull(districts.get(cell.district())),
                    Objects.requireNonNull(parties.get(cell.party())),
                    cell);
            lists.add(list);
            cell.candidates().forEach(candidate -> candidates.add(new CandidateLine(list, candidate)));
        }
        return new ResultRows(
                election,
                result,
                language,
                List.copyOf(parties.values()),
                List.copyOf(districts.values()),
                lists,
                candidates);
    }

    boolean hasPartySeats() {
        return result.stage() != Result.Stage.VOTES;
    }

    boolean hasListSeats() {
        return result.stage() == Result.Stage.LISTS;
    }
}
