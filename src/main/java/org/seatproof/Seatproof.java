package org.seatproof;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.seatproof.audit.Audit;
import org.seatproof.audit.AuditRemark;
import org.seatproof.base.Problem;
import org.seatproof.build.BuildOutcome;
import org.seatproof.build.BuildRequest;
import org.seatproof.build.Destination;
import org.seatproof.build.SiteBuilder;
import org.seatproof.build.cache.ProgramVersion;

/**
 * Builds and verifies sites from inside another program.
 *
 * <pre>{@code
 * var built = Seatproof.from(sources).build(site);
 * var report = built.succeeded() ? Seatproof.verify(site) : built;
 * report.problems().forEach(problem -> log.add(problem.message()));
 * }</pre>
 *
 * What is wrong with the sources or the site is returned, never thrown. No call ends the process or changes a global
 * setting. Instances are immutable, and threads may share them.
 */
public final class Seatproof {
    /** How a call ended. These are the command line's exit codes 0 to 5, in order. */
    public enum Status {
        DONE,
        /** The site does not verify. */
        MISMATCH,
        BAD_INPUT,
        /** No apportionment exists. */
        IMPOSSIBLE,
        /** An election claims to be final while a tie awaits its lot. */
        OPEN_TIE,
        /** Something that no build wrote stands where the site needs a file. */
        FILES_IN_THE_WAY
    }

    /**
     * An error or a warning, in English.
     *
     * @param file relative to the source folder or the verified site, where it lies inside
     * @param line from 1; 0 for the file as a whole
     * @param remedy may be empty
     * @param message all of it, as the command line prints it
     */
    public record Diagnostic(boolean isError, String file, int line, String cause, String remedy, String message) {}

    /** The outcome of a call. One that succeeded may still have warnings among its problems. */
    public record Report(Status status, List<Diagnostic> problems) {
        public Report {
            problems = List.copyOf(problems);
        }

        public boolean succeeded() {
            return status == Status.DONE;
        }
    }

    private final BuildRequest request;
    private final @Nullable Path signingKey;

    private Seatproof(BuildRequest request, @Nullable Path signingKey) {
        this.request = request;
        this.signingKey = signingKey;
    }

    /** The site of a source folder: all that is in its {@code elections/}, with handouts. Nothing is read yet. */
    public static Seatproof from(Path sources) {
        return new Seatproof(BuildRequest.of(sources.toAbsolutePath().normalize()), null);
    }

    /** The same site with only these elections or folders of elections, named from the source folder. */
    public Seatproof only(Path first, Path... others) {
        var paths = Stream.concat(Stream.of(first), Stream.of(others));
        return new Seatproof(request.withPaths(paths.toList()), signingKey);
    }

    /** The same site without the PDF handouts and the links to them. */
    public Seatproof withoutPdf() {
        return new Seatproof(request.withHandouts(BuildRequest.Handouts.OMITTED), signingKey);
    }

    /** The same site, for which every warning is an error. */
    public Seatproof strict() {
        return new Seatproof(request.withStrict(true), signingKey);
    }

    /** The same site, with the doubts and warnings accepted whose messages gave these tokens. */
    public Seatproof accepting(String... tokens) {
        var all = Stream.concat(request.accepted().stream(), Stream.of(tokens));
        return new Seatproof(request.accepting(all.toList()), signingKey);
    }

    /** The same site, with its checksums signed by this SSH key through {@code ssh-keygen}. */
    public Seatproof signedWith(Path key) {
        return new Seatproof(request, key.toAbsolutePath().normalize());
    }

    /** Reports what a build into this folder would about the sources, and writes nothing. */
    public Report check(Path site) throws IOException {
        return report(new SiteBuilder(request, status -> {}).check(site));
    }

    /**
     * Publishes the site in this folder, after waiting for any other build into it. Unless the report says that it
     * succeeded, the folder is as it was.
     *
     * @throws IOException if the folder cannot be written
     */
    public Report build(Path site) throws IOException {
        var out = site.toAbsolutePath().normalize();
        return report(new SiteBuilder(request, status -> {}).build(new Destination(out, false, signingKey), () -> {}));
    }

    /**
     * Checks a built site's checksums, proofs, published input and printed numbers, without the solver.
     *
     * @throws IOException if the folder cannot be read
     */
    public static Report verify(Path site) throws IOException {
        if (!Files.isDirectory(site) || !Audit.isSite(site)) {
            var problem = error(site, "this is not a built site", "Name the folder that a build wrote.");
            return new Report(Status.BAD_INPUT, List.of(problem));
        }
        var audit = Audit.ofSite(site);
        var problems = Stream.concat(
                audit.notes().stream().map(note -> diagnostic(note, false)),
                audit.mismatches().stream().map(mismatch -> diagnostic(mismatch, true)));
        return new Report(audit.passed() ? Status.DONE : Status.MISMATCH, problems.toList());
    }

    /** seatproof's version, such as "1.0.0". */
    public static String version() {
        return ProgramVersion.number();
    }

    private static Report report(BuildOutcome outcome) {
        var status = switch (outcome.report().verdict()) {
            case PUBLISHABLE -> Status.DONE;
            case OPEN_TIE -> Status.OPEN_TIE;
            case IMPOSSIBLE -> Status.IMPOSSIBLE;
            case BAD_INPUT -> Status.BAD_INPUT;
            case FILES_IN_THE_WAY -> Status.FILES_IN_THE_WAY;
        };
        return new Report(
                status,
                outcome.report().problems().stream().map(Seatproof::diagnostic).toList());
    }

    private static Diagnostic error(Path file, String cause, String remedy) {
        return diagnostic(Problem.error(Problem.Location.of(file.toString()), cause, remedy));
    }

    private static Diagnostic diagnostic(Problem problem) {
        var at = problem.at();
        return new Diagnostic(
                problem.stops(), at.file(), at.line(), problem.cause(), problem.remedy(), problem.render());
    }

    private static Diagnostic diagnostic(AuditRemark remark, boolean isError) {
        return new Diagnostic(isError, remark.file(), remark.line(), remark.text(), "", remark.render());
    }
}
