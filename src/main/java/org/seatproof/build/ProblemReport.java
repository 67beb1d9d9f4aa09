package org.seatproof.build;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.seatproof.base.Problem;
import org.seatproof.base.Reading;
import org.seatproof.site.document.TemplateFault;

/** Every error and warning of a run, each once, with the gravest verdict among them. */
public final class ProblemReport {
    private final Set<Problem> problems = new LinkedHashSet<>();
    private Verdict verdict = Verdict.PUBLISHABLE;

    /** Any error among these is bad input. */
    public void add(List<Problem> found) {
        add(found, found.stream().anyMatch(Problem::isError) ? Verdict.BAD_INPUT : Verdict.PUBLISHABLE);
    }

    public void add(List<Problem> found, Verdict theirs) {
        problems.addAll(found);
        if (theirs.compareTo(verdict) > 0) {
            verdict = theirs;
        }
    }

    void add(TemplateFault fault) {
        var at = new Problem.Location(fault.file(), fault.line(), fault.column(), 0, "");
        add(List.of(Problem.error(at, fault.cause(), fault.remedy())));
    }

    /** What this gives, unless it meets a fault in a template, which is noted. */
    <T> Optional<T> catching(Supplier<T> rendering) {
        try {
            return Optional.of(rendering.get());
        } catch (TemplateFault fault) {
            add(fault);
            return Optional.empty();
        }
    }

    /** Makes any warning so far an error. Where there is an error already, its verdict stays. */
    void refuseWarnings() {
        if (isPublishable()) {
            var errors = problems.stream()
                    .map(it -> Problem.error(it.at(), it.cause(), it.remedy()))
                    .toList();
            problems.clear();
            add(errors);
        }
    }

    /** The value of a reading, after noting its problems. */
    public <T> Optional<T> take(Reading<T> reading) {
        add(reading.problems());
        return reading.value();
    }

    /** Errors come last, where a terminal leaves them in sight. */
    public List<Problem> problems() {
        return problems.stream().sorted(Comparator.comparing(Problem::isError)).toList();
    }

    public Verdict verdict() {
        return verdict;
    }

    public boolean isPublishable() {
        return verdict == Verdict.PUBLISHABLE;
    }
}
