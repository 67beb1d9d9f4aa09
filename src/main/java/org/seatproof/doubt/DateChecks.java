package org.seatproof.doubt;

import java.time.LocalDate;
import java.time.Period;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.base.Problem.Severity;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Kind;
import org.seatproof.election.ElectionOrParliament;

/** Dates that cannot be. Each is held against the election's day and never the clock, so a site rebuilds alike. */
final class DateChecks {
    /** Terms last up to six years, and begin some months after the election. */
    private static final Period LONGEST_TERM = Period.ofYears(7);

    private static final Period LONGEST_CANDIDACY = Period.ofYears(1);
    private static final Period LONGEST_COUNT = Period.ofMonths(6);
    private static final int YOUNGEST = 16;
    private static final int OLDEST = 110;

    private DateChecks() {}

    /** Figures from before the election are those of a test. A rehearsal may be one, as its pages say. */
    static Stream<Problem> count(Election election) {
        var time = election.about().countedAt();
        if (time == null || election.districts().stream().allMatch(district -> district.hasNotBegun())) {
            return Stream.empty();
        }
        var day = time.toLocalDate();
        boolean rehearsed = election.about().kind() == Kind.FICTIONAL;
        return outside(election, day, Period.ZERO, LONGEST_COUNT, "the count", "countedAt")
                .map(doubt -> rehearsed ? doubt.withSeverity(Severity.WARNING) : doubt);
    }

    static Stream<Problem> corrections(ElectionOrParliament entry) {
        var all = entry.about().corrections();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(index -> outside(
                        entry,
                        all.get(index).date(),
                        Period.ZERO,
                        LONGEST_TERM,
                        "a correction",
                        "corrections",
                        index.toString()));
    }

    static Stream<Problem> changes(Election election) {
        var all = election.changes();
        return IntStream.range(0, all.size())
                .boxed()
                .flatMap(index -> outside(
                        election,
                        all.get(index).date(),
                        LONGEST_CANDIDACY,
                        LONGEST_TERM,
                        "the change for " + English.quoted(all.get(index).candidate()),
                        "changes",
                        index.toString()));
    }

    private static Stream<Problem> outside(
            ElectionOrParliament entry, LocalDate day, Period before, Period after, String what, String... keys) {
        var election = entry.about().date();
        boolean early = day.isBefore(election.minus(before));
        return early || day.isAfter(election.plus(after))
                ? Stream.of(Problem.doubt(
                        Location.ofKeys(keys),
                        what + " is dated " + day + ", "
                                + (early ? before.isZero() ? "before" : "long before" : "long after")
                                + " the election of " + election,
                        "Check both dates.",
                        Acceptance.token("date", keys[0], day.toString())))
                : Stream.empty();
    }

    static Stream<Problem> births(Election election) {
        int year = election.about().date().getYear();
        return election.districts().stream()
                .flatMap(district -> district.lists().entrySet().stream()
                        .flatMap(list -> list.getValue().candidates().stream()
                                .filter(candidate -> cannotStand(candidate, year))
                                .map(candidate -> Problem.doubt(
                                        Location.ofKeys("districts", district.id(), "candidates", list.getKey()),
                                        English.quoted(candidate.name()) + " was born in " + candidate.birthYear()
                                                + ", and stands in " + year,
                                        "Check the year of birth.",
                                        Acceptance.token("born", district.id(), list.getKey(), candidate.name())))));
    }

    private static boolean cannotStand(Candidate candidate, int year) {
        var born = candidate.birthYear();
        return born != null && (year - born < YOUNGEST || year - born > OLDEST);
    }
}
