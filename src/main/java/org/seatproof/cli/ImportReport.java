package org.seatproof.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.seatproof.base.Problem;
import org.seatproof.build.message.CountMessages;
import org.seatproof.count.CountOutcome;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.exchange.ImportedElection;
import org.seatproof.exchange.SeatAgreement;
import org.seatproof.proof.Proof;
import org.seatproof.proof.ProvedResult;

/** Tells what an import found, and how the source's own seats compare with ours. */
final class ImportReport {
    private final ImportedElection imported;
    private final List<String> lines = new ArrayList<>();
    private boolean settled;

    ImportReport(ImportedElection imported, CountOutcome outcome) {
        this.imported = imported;
        contents(imported.election());
        if (outcome instanceof CountOutcome.Done done) {
            findings("warning: ", CountMessages.of(imported.election(), done.warnings()));
            comparison(Proof.prove(imported.election(), done.result()));
        } else {
            lines.add("warning: as imported, the election cannot be apportioned, so no seats are compared:");
            findings(
                    "  ",
                    CountMessages.of(
                            imported.election(),
                            outcome instanceof CountOutcome.Impossible impossible
                                    ? impossible.reasons()
                                    : ((CountOutcome.Refused) outcome).errors()));
        }
    }

    List<String> lines() {
        return lines.stream().map(TextColumns::printable).toList();
    }

    /** Whether there is a result that awaits no lot, and that the source does not contradict. */
    boolean isSettled() {
        return settled;
    }

    private void contents(Election election) {
        var lists = election.districts().stream()
                .flatMap(district -> district.lists().values().stream())
                .toList();
        int seats = election.districts().stream()
                .mapToInt(district -> Objects.requireNonNull(district.seats()))
                .sum();
        int municipalities = election.districts().stream()
                .mapToInt(district -> district.municipalities().size())
                .sum();
        lines.add("Read " + imported.origin() + ".");
        lines.add("Districts " + election.districts().size() + ", seats " + seats + ", lists " + lists.size()
                + (municipalities == 0 ? "" : ", municipalities " + municipalities) + ", candidates "
                + lists.stream().mapToInt(list -> list.candidates().size()).sum() + ".");
        var byParty = new LinkedHashMap<String, BigInteger>();
        election.parties().forEach(party -> byParty.put(party.id(), BigInteger.ZERO));
        election.districts()
                .forEach(district -> district.lists()
                        .forEach((party, list) ->
                                byParty.merge(party, BigInteger.valueOf(list.votes()), BigInteger::add)));
        lines.add("Party votes " + byParty.values().stream().reduce(BigInteger.ZERO, BigInteger::add) + ": "
                + byParty.entrySet().stream()
                        .map(party -> party.getKey() + " " + party.getValue())
                        .collect(Collectors.joining(", "))
                + ".");
        lines.addAll(imported.notes());
        lines.add("Rules: " + SeatAgreement.describe(election.rules()) + ". " + imported.rulesBasis());
    }

    private void findings(String prefix, List<Problem> findings) {
        findings.forEach(finding -> lines.add(prefix + finding.cause() + ". " + finding.remedy()));
    }

    private void comparison(ProvedResult proved) {
        var result = proved.result();
        var agreement = SeatAgreement.of(imported, proved);
        settled = agreement.differences().isEmpty()
                && (result.outcome() == Result.Outcome.UNIQUE || result.outcome() == Result.Outcome.LOT);
        if (!agreement.differences().isEmpty()) {
            lines.add("warning: the source's seats differ from those that its votes give under these rules:");
            agreement.differences().forEach(difference -> lines.add("  " + difference));
            lines.add(
                    "Check the rules first, then the source. If these are figures from a rehearsal, add --fictional.");
        } else if (agreement.compared() > 0) {
            lines.add(
                    "The source's outcome agrees with ours for all " + agreement.compared() + " lists that it states.");
        } else if (imported.election().hasActual()) {
            lines.add("The source's seats are kept as the actual ones, to be shown beside those that are calculated.");
        } else if (imported.stated().isEmpty()) {
            lines.add("The source states no seats to compare with.");
        }
        if (agreement.compared() == 0 && !imported.stated().isEmpty()) {
            lines.add("The lists' seats are not compared while votes or a lot are awaited.");
        }
        if (result.outcome() == Result.Outcome.TIE) {
            lines.add("warning: a tie awaits its lot; \"seatproof compute\" shows where.");
        }
        if (!agreement.lots().isEmpty()) {
            lines.add("The source settles ties as follows. If these lots were drawn, add them to the election file:");
            lines.add("lots:");
            agreement.lots().forEach(lot -> lines.add("  - " + lot));
        }
    }
}
