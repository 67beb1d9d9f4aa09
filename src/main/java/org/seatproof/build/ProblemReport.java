package org.seatproof.build;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.Acceptance.Given;
import org.seatproof.base.English;
import org.seatproof.base.Keywords;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.base.Reading;
import org.seatproof.doubt.StepKind;
import org.seatproof.site.document.TemplateFault;

/**
 * The errors, doubts and warnings of a run that no token accepts, each once, with the gravest verdict among them. The
 * problems are kept as they were found, and are settled whenever they are asked for.
 */
public final class ProblemReport {
    /** What a doubt does that nobody has accepted. */
    public enum OnDoubt {
        STOP,
        /** It is reported and stops nothing, as in a preview. */
        SHOW,
        /** It is not even reported, as in a rebuild of what was published already. */
        IGNORE
    }

    /** An election's problems with the tokens that hold for them alone, or all other problems. */
    private record Scope(Set<Problem> problems, Set<Given> tokens) {}

    /** Where a problem is that has no file. */
    public static final Location COMMAND_LINE = Location.of("seatproof");

    private static final String NO_ELECTION = "";

    private final OnDoubt onDoubt;
    private final Set<Given> forAll = new LinkedHashSet<>();
    private final Map<String, Scope> scopes = new LinkedHashMap<>();
    private Verdict verdict = Verdict.PUBLISHABLE;
    private boolean strict;

    public ProblemReport() {
        this(OnDoubt.STOP);
    }

    public ProblemReport(OnDoubt onDoubt) {
        this.onDoubt = onDoubt;
    }

    /** The tokens of the command line, which hold for every problem. */
    public void acceptArguments(List<String> tokens) {
        tokens.forEach(token -> forAll.add(new Given(token, COMMAND_LINE)));
    }

    /** Any error among these is bad input. */
    public void add(List<Problem> found) {
        add(NO_ELECTION, found);
    }

    /** The same for the problems of this election. */
    public void add(String election, List<Problem> found) {
        add(election, found, found.stream().anyMatch(Problem::isError) ? Verdict.BAD_INPUT : Verdict.PUBLISHABLE);
    }

    public void add(List<Problem> found, Verdict theirs) {
        add(NO_ELECTION, found, theirs);
    }

    public void add(String election, List<Problem> found, Verdict theirs) {
        scope(election).problems().addAll(found);
        if (theirs.compareTo(verdict) > 0) {
            verdict = theirs;
        }
    }

    /** An error in what was asked for, which has no file. */
    void refuse(String cause, String remedy) {
        add(List.of(Problem.error(COMMAND_LINE, cause, remedy)));
    }

    void acceptForAll(List<Given> tokens) {
        forAll.addAll(tokens);
    }

    public void accept(String election, List<Given> tokens) {
        scope(election).tokens().addAll(tokens);
    }

    private Scope scope(String election) {
        return scopes.computeIfAbsent(election, id -> new Scope(new LinkedHashSet<>(), new LinkedHashSet<>()));
    }

    /** What this gives, unless it meets a fault in a template, which is noted. */
    <T> Optional<T> catching(Supplier<T> rendering) {
        try {
            return Optional.of(rendering.get());
        } catch (TemplateFault fault) {
            add(List.of(fault.problem()));
            return Optional.empty();
        }
    }

    /** The value of a reading, after noting its problems. */
    public <T> Optional<T> take(Reading<T> reading) {
        add(reading.problems());
        return reading.value();
    }

    /** Warns of each token that has accepted nothing. Call it after the last check. */
    void noteUnmatchedTokens() {
        noteUnmatched(given -> !given.token().startsWith("source-")
                && (given.at().equals(COMMAND_LINE) || !StepKind.isOfAStep(given.token())));
    }

    /** The same for a run that makes only some of the checks for which a file has its tokens. */
    public void noteUnmatchedArguments() {
        noteUnmatched(given -> given.at().equals(COMMAND_LINE));
    }

    private void noteUnmatched(Predicate<Given> wanted) {
        // An error may have cut short the very check that a token is for.
        if (verdict != Verdict.PUBLISHABLE || onDoubt == OnDoubt.IGNORE) {
            return;
        }
        var unmatched = new LinkedHashSet<>(forAll);
        scopes.values().forEach(scope -> unmatched.addAll(scope.tokens()));
        for (var scope : scopes.values()) {
            var used = settle(scope).used();
            tokensOf(scope).stream().filter(it -> used.contains(it.token())).forEach(unmatched::remove);
        }
        add(unmatched.stream().filter(wanted).map(Given::unmatched).toList());
    }

    /** Makes every warning an error. Where there is an error already, its verdict stays. */
    void refuseWarnings() {
        strict = verdict == Verdict.PUBLISHABLE;
    }

    private Acceptance settle(Scope scope) {
        return Acceptance.of(scope.problems(), tokensOf(scope));
    }

    private List<Given> tokensOf(Scope scope) {
        return Stream.concat(forAll.stream(), scope.tokens().stream()).toList();
    }

    /** The gravest come last, where a terminal leaves them in sight. */
    public List<Problem> problems() {
        return scopes.values().stream()
                .flatMap(scope -> settle(scope).open().stream())
                .filter(it -> onDoubt != OnDoubt.IGNORE || it.severity() != Severity.DOUBT)
                .map(it -> strict && !it.stops() ? it.withSeverity(Severity.ERROR) : it)
                .distinct()
                .sorted(Comparator.comparing(Problem::severity))
                .toList();
    }

    /** "2 errors, 1 doubt and 1 warning", or the empty string for none. */
    public String counts() {
        var counts = problems().stream().collect(Collectors.groupingBy(Problem::severity, Collectors.counting()));
        return English.all(Stream.of(Severity.ERROR, Severity.DOUBT, Severity.WARNING)
                .filter(counts::containsKey)
                .map(it -> English.count(counts.getOrDefault(it, 0L), Keywords.of(it)))
                .toList());
    }

    public Verdict verdict() {
        boolean refused =
                problems().stream().anyMatch(it -> it.isError() ? strict : it.stops() && onDoubt == OnDoubt.STOP);
        return refused ? Verdict.BAD_INPUT : verdict;
    }

    public boolean isPublishable() {
        return verdict() == Verdict.PUBLISHABLE;
    }

    /** Whether further checks make sense, as they do after a doubt. */
    boolean hasNoError() {
        return verdict == Verdict.PUBLISHABLE;
    }
}
