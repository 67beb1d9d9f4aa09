package org.seatproof.exchange;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import org.seatproof.exchange.delivery.Contest;
import org.seatproof.exchange.delivery.DeliveredList;
import org.seatproof.exchange.delivery.Delivery;
import org.seatproof.input.problem.Problems;
import org.seatproof.input.table.CandidateRow;
import org.seatproof.input.table.KnownLabels;
import org.seatproof.input.table.TableReader;
import org.seatproof.input.table.VoteTable;
import org.seatproof.input.table.sheet.Sheet;
import org.seatproof.text.English;

/** Reads an office's own tables: those of party votes, and beside them any of candidates. */
final class TableImport {
    private TableImport() {}

    /** @param files the sheets of each file */
    static void read(List<List<Sheet>> files, Delivery delivery, Problems problems) {
        var withVotes = files.stream()
                .filter(sheets -> sheets.stream().anyMatch(TableReader::mayListVotes))
                .toList();
        // Where no table has party votes, the reader of votes says best what is missing.
        for (var sheets : withVotes.isEmpty() ? files : withVotes) {
            addVotes(TableReader.votes(sheets, KnownLabels.NONE, KnownLabels.NONE, problems), delivery, problems);
        }
        problems.stopAtErrors();
        var districts = known(delivery.contests.keySet());
        var parties = known(delivery.partyOrder);
        for (var sheets : files) {
            if (sheets.stream().anyMatch(TableReader::listsCandidates)) {
                TableReader.candidates(sheets, districts, parties, problems)
                        .forEach(row -> addCandidate(row, delivery, problems));
            }
        }
    }

    private static KnownLabels known(Collection<String> ids) {
        var names = new LinkedHashMap<String, List<String>>();
        ids.forEach(id -> names.put(id, List.of()));
        return new KnownLabels(names);
    }

    private static void addVotes(VoteTable table, Delivery delivery, Problems problems) {
        delivery.partyOrder.addAll(table.parties());
        for (var row : table.rows()) {
            var seats = row.seats();
            var contest = Contest.summed(row.at(), row.district(), seats == null ? null : seats.value());
            var votes = new LinkedHashMap<String, Long>();
            row.votes().forEach((party, count) -> {
                var list = new DeliveredList(count.at(), "", party);
                var won = row.won().get(party);
                list.seats = won == null ? null : won.value();
                contest.lists.put(party, list);
                votes.put(party, count.value());
            });
            if (!votes.isEmpty()) {
                contest.count("", new Contest.Counted(row.at(), null, null, votes, new HashMap<>()), problems);
            }
            var first = delivery.contests.putIfAbsent(row.district(), contest);
            if (first != null) {
                problems.error(
                        row.at(),
                        "the district " + contest.label() + " is also in " + first.at.file(),
                        "Give each district's votes once.");
            }
        }
    }

    private static void addCandidate(CandidateRow row, Delivery delivery, Problems problems) {
        var contest = Objects.requireNonNull(delivery.contests.get(row.district()));
        var list = contest.lists.get(row.party());
        var counted = contest.counted.get("");
        var key = row.party() + "\n" + row.name();
        var votes = row.votes();
        if (counted == null && (votes == null || votes == 0)) {
            // As in every import, a district's candidates come with its count.
            return;
        }
        if (list == null || counted == null) {
            problems.error(
                    row.at(),
                    English.quoted(row.party()) + " has a candidate in " + contest.label()
                            + " but no party votes there",
                    "Add the list's votes, or remove its candidates.");
        } else if (votes == null) {
            row.reportMissingVotes(problems);
        } else if (list.candidates.putIfAbsent(key, row.name()) != null) {
            problems.error(row.at(), English.quoted(row.name()) + " is in two tables", "Give each candidate once.");
        } else {
            counted.candidateVotes().put(key, votes);
        }
    }
}
