package org.seatproof.cli;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.seatproof.count.Tally;
import org.seatproof.election.Election;
import org.seatproof.election.Finding;
import org.seatproof.election.Result;
import org.seatproof.input.exchange.Agreement;
import org.seatproof.input.exchange.Imported;
import org.seatproof.proof.Proof;

/** Tells what an import found, and how the source's own seats compare with ours. */
final class ImportReport {
    private final Imported imported;
    private final List<String> lines = new ArrayList<>();
    private boolean settled;

    ImportReport(Imported imported, Tally tally) {
        this.imported = imported;
        contents(imported.election());
        if (tally instanceof Tally.Done done) {
            var flaws = Proof.check(done.result());
            if (!flaws.isEmpty()) {
                throw new IllegalStateException("the imported result fails its proof: " + flaws);
            }
            findings("warning: ", done.warnings());
            comparison(done.result());
        } else {
            lines.add("warning: as imported, the election cannot be apportioned, so no seats are compared:");
            findings(
                    "  ",
                    tally instanceof Tally.Impossible impossible
                            ? impossible.reasons()
                            : ((Tally.Refused) tally).errors());
        }
    }

    List<String> lines() {
        return lines.stream().map(Columns::printable).toList();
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
        lines.add("Read " + imported.origin() + ".");
        lines.add("Districts " + election.districts().size() + ", seats " + seats + ", lists " + lists.size()
                + ", candidates "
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
        lines.add("Rules: " + Agreement.describe(election.rules()) + ". " + imported.rulesBasis());
    }

    private void findings(String prefix, List<Finding> findings) {
        findings.forEach(finding -> lines.add(prefix + finding.cause() + ". " + finding.remedy()));
    }

    private void comparison(Result result) {
        var agreement = Agreement.of(imported, result);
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
