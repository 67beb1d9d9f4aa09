package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.Result.Mandate;
import org.seatproof.election.Result.Standing;
import org.seatproof.election.Result.Tie;
import org.seatproof.election.Rules;

/** Gives a list's seats to its candidates in the order of their votes, and ranks the rest as substitutes. */
final class Candidates {
    /** A list that holds {@code certain} seats, and {@code possible} ones if it wins its lot. */
    private record Slate(int district, int party, List<Candidate> names, int certain, int possible) {}

    private final Election election;
    private final Findings findings;
    private final Lots lots;
    private final List<Lots.Drawn> drawn;

    Candidates(Election election, Findings findings, Lots lots) {
        this.election = election;
        this.findings = findings;
        this.lots = lots;
        drawn = lots.in(Lots.Step.CANDIDATES);
        for (var lot : drawn) {
            var list = election.districts().get(lot.district()).lists().get(findings.party(lot.party()));
            if (list == null
                    || list.candidates().stream()
                            .noneMatch(named -> named.name().equals(lot.candidate()))) {
                lots.refuse(
                        lot,
                        "there is no candidate " + Words.quoted(lot.candidate()) + " on the list of "
                                + findings.cell(lot.district(), lot.party()));
            }
        }
    }

    /** For a list whose seats are not known yet. */
    List<Standing> unseated(List<Candidate> names) {
        var standings = new ArrayList<Standing>();
        for (var group : groups(names)) {
            int rank = standings.size() + 1;
            for (int index : group) {
                standings.add(standing(names, index, rank, Mandate.UNDECIDED, null));
            }
        }
        return standings;
    }

    List<Standing> rank(int district, int party, List<Candidate> names, int seats, boolean mayWinAnother) {
        if (names.isEmpty()) {
            return List.of();
        }
        var slate = new Slate(district, party, names, seats, seats + (mayWinAnother ? 1 : 0));
        var standings = new ArrayList<Standing>();
        for (var group : groups(names)) {
            place(slate, group, standings);
        }
        if (seats > names.size()) {
            findings.warn(
                    path(slate),
                    "the list of " + findings.cell(district, party) + " has " + Words.seats(seats) + ", but only "
                            + Words.count(names.size(), "candidate"),
                    "The surplus is shown as vacant. It stays with the list or goes to a new election, as the law"
                            + " provides.");
        }
        return standings;
    }

    /** The ballot indices, most votes first, grouped where nothing but a lot could tell the candidates apart. */
    private List<List<Integer>> groups(List<Candidate> names) {
        var order = new ArrayList<Integer>();
        for (int index = 0; index < names.size(); index++) {
            order.add(index);
        }
        order.sort((a, b) -> Long.compare(names.get(b).votes(), names.get(a).votes()));
        var groups = new ArrayList<List<Integer>>();
        int start = 0;
        for (int end = 1; end <= order.size(); end++) {
            if (end == order.size()
                    || election.rules().candidateTies() == Rules.CandidateTies.LIST_ORDER
                    || names.get(order.get(end)).votes()
                            != names.get(order.get(start)).votes()) {
                groups.add(order.subList(start, end));
                start = end;
            }
        }
        return groups;
    }

    private void place(Slate slate, List<Integer> group, List<Standing> standings) {
        int ahead = standings.size();
        // Among those who are all elected, and on a list without seats, the order decides nothing.
        boolean tied = group.size() > 1 && ahead + group.size() > slate.certain() && slate.possible() > 0;
        var rest = new ArrayList<>(group);
        for (int winner : winners(slate, group, tied)) {
            if (rest.size() > 1) {
                rest.remove(Integer.valueOf(winner));
                int rank = standings.size() + 1;
                standings.add(standing(slate.names(), winner, rank, mandate(slate, rank, rank), Tie.WON));
            }
        }
        int rank = standings.size() + 1;
        boolean seatsGone = ahead < slate.possible() && rank > slate.possible();
        var tie = !tied ? null : rest.size() == 1 || seatsGone ? Tie.LOST : Tie.OPEN;
        var mandate = mandate(slate, rank, rank + rest.size() - 1);
        for (int index : rest) {
            standings.add(standing(slate.names(), index, rank, mandate, tie));
        }
        if (tie == Tie.OPEN && rank <= slate.certain()) {
            askForLot(slate, rest, slate.certain() - rank + 1);
        }
    }

    /** Those of the group that the lots name, earlier lots first. */
    private List<Integer> winners(Slate slate, List<Integer> group, boolean tied) {
        var winners = new ArrayList<Integer>();
        for (var lot : drawn) {
            if (lot.district() != slate.district() || lot.party() != slate.party()) {
                continue;
            }
            for (int index : group) {
                if (!slate.names().get(index).name().equals(lot.candidate())) {
                    continue;
                }
                if (tied) {
                    winners.add(index);
                } else {
                    lots.refuse(
                            lot, "no lot is due for " + Words.quoted(lot.candidate()) + ": " + whyNot(slate, group));
                }
            }
        }
        return winners;
    }

    private String whyNot(Slate slate, List<Integer> group) {
        if (election.rules().candidateTies() == Rules.CandidateTies.LIST_ORDER) {
            return "under these rules, equal votes go by the order on the list";
        }
        if (group.size() == 1) {
            return "nobody else on the list has as many votes";
        }
        return slate.possible() == 0 ? "the list has no seat" : "all with as many votes are elected";
    }

    private void askForLot(Slate slate, List<Integer> tied, int seats) {
        var names = tied.stream().map(index -> slate.names().get(index).name()).toList();
        findings.warn(
                path(slate),
                "candidates " + Words.list(names.stream().map(Words::quoted).toList()) + " are tied for "
                        + Words.seats(seats) + " on the list of " + findings.cell(slate.district(), slate.party()),
                Lots.howToRecord("district: " + Words.yaml(findings.district(slate.district())) + ", party: "
                        + Words.yaml(findings.party(slate.party())) + ", candidate: " + Words.yaml(names.get(0))));
    }

    private List<String> path(Slate slate) {
        return List.of("districts", findings.district(slate.district()), "candidates", findings.party(slate.party()));
    }

    private static Mandate mandate(Slate slate, int bestRank, int worstRank) {
        if (worstRank <= slate.certain()) {
            return Mandate.ELECTED;
        }
        return bestRank > slate.possible() ? Mandate.SUBSTITUTE : Mandate.UNDECIDED;
    }

    private static Standing standing(List<Candidate> names, int index, int rank, Mandate mandate, @Nullable Tie tie) {
        var candidate = names.get(index);
        return new Standing(candidate.name(), index + 1, candidate.votes(), rank, mandate, tie);
    }
}
