package org.seatproof.site.download;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.seatproof.election.Election;
import org.seatproof.election.Result;

/** The rows of the CSV tables and the workbook: each party, district, list and candidate, named in one language. */
record ResultRows(
        Election election,
        Result result,
        String language,
        List<PartyRow> parties,
        List<DistrictRow> districts,
        List<ListRow> lists,
        List<CandidateRow> candidates) {

    /** A party, numbered from 1, with the sum of its lists' votes. */
    record PartyRow(int number, String name, long votes, Result.PartyResult result) {}

    /** A district, numbered from 1. */
    record DistrictRow(int number, String name, boolean fullyCounted, Result.DistrictResult result) {}

    record ListRow(DistrictRow district, PartyRow party, Result.Cell result) {}

    record CandidateRow(ListRow list, Result.Standing result) {}

    static ResultRows of(Election election, Result result, String language) {
        var votes = new HashMap<String, Long>();
        result.cells().forEach(cell -> votes.merge(cell.party(), cell.votes(), Long::sum));
        var parties = new LinkedHashMap<String, PartyRow>();
        for (var party : result.parties()) {
            var name = election.parties().get(parties.size()).name().in(language);
            parties.put(party.id(), new PartyRow(parties.size() + 1, name, votes.getOrDefault(party.id(), 0L), party));
        }
        var districts = new LinkedHashMap<String, DistrictRow>();
        for (var district : result.districts()) {
            var stated = election.districts().get(districts.size());
            districts.put(
                    district.id(),
                    new DistrictRow(
                            districts.size() + 1, stated.name().in(language), stated.progress() == null, district));
        }
        var lists = new ArrayList<ListRow>();
        var candidates = new ArrayList<CandidateRow>();
        for (var cell : result.cells()) {
            var list = new ListRow(
                    Objects.requireNonNull(districts.get(cell.district())),
                    Objects.requireNonNull(parties.get(cell.party())),
                    cell);
            lists.add(list);
            cell.candidates().forEach(candidate -> candidates.add(new CandidateRow(list, candidate)));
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
