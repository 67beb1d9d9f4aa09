package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import org.seatproof.election.Election;
import org.seatproof.election.Result;
import org.seatproof.input.problem.Finding;

/** Collects what one count has to tell the office, and names the election's districts and parties for it. */
final class Findings {
    private final Election election;
    private final List<Finding> warnings = new ArrayList<>();
    private final List<Finding> errors = new ArrayList<>();
    private final List<Finding> obstacles = new ArrayList<>();

    Findings(Election election) {
        this.election = election;
    }

    void warn(List<String> path, String cause, String remedy) {
        warnings.add(new Finding(path, cause, remedy));
    }

    void refuse(List<String> path, String cause, String remedy) {
        errors.add(new Finding(path, cause, remedy));
    }

    /** A reason why no apportionment exists. */
    void rulesOut(List<String> path, String cause, String remedy) {
        obstacles.add(new Finding(path, "no apportionment exists: " + cause, remedy));
    }

    /** Whether the count cannot go on. */
    boolean stop() {
        return !errors.isEmpty() || !obstacles.isEmpty();
    }

    CountOutcome failure() {
        return errors.isEmpty() ? new CountOutcome.Impossible(obstacles) : new CountOutcome.Refused(errors);
    }

    CountOutcome tally(Result result) {
        return stop() ? failure() : new CountOutcome.Done(result, warnings);
    }

    /** What the jurisdiction's law provides where no apportionment exists, as a sentence to append. */
    String law() {
        var preset = election.rules().preset();
        return preset == null || preset.whenImpossible() == null ? "" : " " + preset.whenImpossible();
    }

    String district(int index) {
        return election.districts().get(index).id();
    }

    String party(int index) {
        return election.parties().get(index).id();
    }

    /** {@code district "North"}, {@code districts "North" and "South"}. */
    String districts(List<Integer> indices) {
        return (indices.size() == 1 ? "district " : "districts ")
                + Words.list(
                        indices.stream().map(this::district).map(Words::quoted).toList());
    }

    /** {@code party "A"}, {@code parties "A" and "B"}. */
    String parties(List<Integer> indices) {
        return (indices.size() == 1 ? "party " : "parties ")
                + Words.list(
                        indices.stream().map(this::party).map(Words::quoted).toList());
    }

    /** {@code "A" in "North"}. */
    String cell(int district, int party) {
        return Words.quoted(party(party)) + " in " + Words.quoted(district(district));
    }
}
