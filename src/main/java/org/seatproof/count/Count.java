package org.seatproof.count;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Biproportional;
import org.seatproof.apportion.Fraction;
import org.seatproof.apportion.Rounding;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Result.Stage;

/** Counts an election, step by step as the law does. */
public final class Count {
    private final Election election;
    private final Findings findings;
    private final Lots lots;

    private Count(Election election) {
        this.election = election;
        findings = new Findings(election);
        lots = new Lots(election, findings);
    }

    public static CountOutcome of(Election election) {
        return new Count(election).run();
    }

    private CountOutcome run() {
        var waived = Waiving.districts(election, findings);
        var magnitudes = magnitudes();
        if (findings.stop()) {
            return findings.failure();
        }
        var rules = election.rules();
        var votes = VoteMatrix.of(election);
        var support = Support.of(votes, magnitudes.seats, election.parties().size(), rules.support());
        var admitted = Admission.of(votes, support, rules.quorum());
        var sheet = new Sheet(election, magnitudes, support, admitted);
        var superapportionment = new Superapportionment(election, findings, lots, size());
        if (findings.stop()) {
            return findings.failure();
        }
        if (magnitudes.awaitsLot()) {
            return interrupted(sheet, Stage.VOTES, "the districts' seats await a lot");
        }
        if (awaitsVotes(votes, magnitudes.seats)) {
            return interrupted(sheet, Stage.VOTES, "a district has not been counted");
        }

        sheet.parties = superapportionment.of(support, admitted);
        if (findings.stop()) {
            return findings.failure();
        }
        if (sheet.parties.awaitsLot()) {
            return interrupted(sheet, Stage.PARTIES, "the parties' seats await a lot");
        }

        new Subapportionment(election, findings, lots).fill(sheet, VoteMatrix.admitted(votes, admitted), waived);
        return findings.stop()
                ? findings.failure()
                : findings.tally(sheet.result(Stage.LISTS, new Candidates(election, findings, lots)));
    }

    private CountOutcome interrupted(Sheet sheet, Stage stage, String because) {
        lots.refuseAfter(stage == Stage.VOTES ? Lots.Step.MAGNITUDES : Lots.Step.PARTIES, because);
        if (election.divisors() != null) {
            findings.warn(
                    List.of("divisors"),
                    "the published divisors are not used, because " + because,
                    "They are checked and printed once that is settled.");
        }
        return findings.stop()
                ? findings.failure()
                : findings.tally(sheet.result(stage, new Candidates(election, findings, lots)));
    }

    private long size() {
        if (election.size() != null) {
            return election.size();
        }
        long size = 0;
        for (var district : election.districts()) {
            size += Objects.requireNonNull(district.seats());
        }
        return size;
    }

    private Shares magnitudes() {
        var districts = election.districts();
        var shares = new Shares(new int[districts.size()]);
        if (size() > Biproportional.MOST_SEATS) {
            findings.refuse(
                    List.of(election.size() == null ? "districts" : "seats"),
                    "there are " + size() + " seats, and at most " + Biproportional.MOST_SEATS + " can be apportioned",
                    "Check that no number of votes stands in the place of a number of seats.");
        } else if (election.size() == null) {
            Arrays.setAll(
                    shares.seats,
                    index -> Objects.requireNonNull(districts.get(index).seats()));
        } else {
            shares = byPopulation(election.size()).orElse(shares);
        }
        if (!findings.stop()) {
            shares.draw(lots, Lots.Step.MAGNITUDES, findings);
        }
        return shares;
    }

    private Optional<Shares> byPopulation(int size) {
        var people = election.districts().stream()
                .map(district -> Fraction.of(Objects.requireNonNull(district.population())))
                .toList();
        if (size < 1 || people.stream().anyMatch(count -> count.signum() < 0)) {
            findings.refuse(
                    List.of("seats"),
                    "these seats and populations cannot be apportioned",
                    "Give at least one seat, and no negative population.");
            return Optional.empty();
        }
        var allocation = Allocation.of(people, size, Rounding.STANDARD);
        if (allocation.isEmpty()) {
            findings.rulesOut(List.of("seats"), "no district has any population", "Give each district's population.");
        }
        return allocation.map(found -> new Shares(found, people.size()));
    }

    private boolean awaitsVotes(long[][] votes, int[] magnitudes) {
        for (int index = 0; election.about().status() == ElectionInfo.Status.INTERIM && index < votes.length; index++) {
            District.Progress progress = election.districts().get(index).progress();
            if (magnitudes[index] > 0
                    && ((progress != null && progress.counted() == 0)
                            || Arrays.stream(votes[index]).allMatch(count -> count == 0))) {
                return true;
            }
        }
        return false;
    }
}
