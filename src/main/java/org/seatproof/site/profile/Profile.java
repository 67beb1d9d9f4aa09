package org.seatproof.site.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.seatproof.election.District.Candidate;
import org.seatproof.election.District.Sex;
import org.seatproof.election.ElectionInfo;
import org.seatproof.proof.ProvedResult;
import org.seatproof.site.page.ElectionContext;
import org.seatproof.site.page.SitePart;
import org.seatproof.term.Person;
import org.seatproof.term.Standing;
import org.seatproof.term.Succession;

/**
 * The elected candidates of a complete count, as on election day, by the details that the office publishes. A part is
 * null where that detail is given for none of them.
 */
public record Profile(
        int elected,
        @Nullable Sexes sexes,
        @Nullable Ages ages,
        @Nullable Turnover turnover) {
    /** {@code unstated} are those whose sex is undetermined or not given. */
    public record Sexes(int women, int men, int unstated) {}

    /** The ages that are reached in the election's year, of the {@code known} whose year of birth is given. */
    public record Ages(int known, int youngest, int oldest, long average) {}

    /**
     * Incumbents and others.
     *
     * @param unstated those of whom it is not said whether they sat before. There are none where, as on a ballot, only
     *     incumbents are marked.
     */
    public record Turnover(int reelected, int newcomers, int unstated, int votedOut) {}

    record Variables(@Nullable Profile profile) {}

    public static SitePart part(ElectionContext context) {
        return new SitePart(
                List.of(), List.of(), new Variables(of(context.body().parts())));
    }

    /** Null while a count is unfinished, for a study, and without any details. */
    static @Nullable Profile of(List<ProvedResult> parts) {
        var elected = new ArrayList<Candidate>();
        var defeated = new ArrayList<Candidate>();
        for (var part : parts) {
            var about = part.election().about();
            if (!about.status().isComplete() || about.kind() == ElectionInfo.Kind.WHAT_IF) {
                return null;
            }
            if (part.election().candidateDetails().isEmpty()) {
                continue;
            }
            var people = Succession.onTheDay(part.election(), part.result()).people();
            for (var district : part.election().districts()) {
                district.lists()
                        .forEach((party, list) -> list.candidates().forEach(candidate -> {
                            var standing = Objects.requireNonNull(
                                            people.get(new Person.Key(district.id(), party, candidate.name())))
                                    .standing();
                            if (standing.sits()) {
                                elected.add(candidate);
                            } else if (standing instanceof Standing.Substitute
                                    || standing instanceof Standing.NotElected) {
                                defeated.add(candidate);
                            }
                        }));
            }
        }
        var profile = elected.isEmpty()
                ? null
                : new Profile(
                        elected.size(),
                        sexes(elected),
                        ages(elected, parts.get(0).election().about().date().getYear()),
                        turnover(elected, defeated));
        return profile == null || (profile.sexes == null && profile.ages == null && profile.turnover == null)
                ? null
                : profile;
    }

    private static @Nullable Sexes sexes(List<Candidate> elected) {
        int women = count(elected, each -> each.sex() == Sex.FEMALE);
        int men = count(elected, each -> each.sex() == Sex.MALE);
        return women + men == 0 ? null : new Sexes(women, men, elected.size() - women - men);
    }

    private static @Nullable Ages ages(List<Candidate> elected, int year) {
        var ages = elected.stream()
                .map(Candidate::birthYear)
                .filter(Objects::nonNull)
                .mapToInt(born -> year - born)
                .summaryStatistics();
        return ages.getCount() == 0
                ? null
                : new Ages((int) ages.getCount(), ages.getMin(), ages.getMax(), Math.round(ages.getAverage()));
    }

    private static @Nullable Turnover turnover(List<Candidate> elected, List<Candidate> defeated) {
        Predicate<Candidate> incumbent = each -> Objects.equals(each.incumbent(), true);
        Predicate<Candidate> newcomer = each -> Objects.equals(each.incumbent(), false);
        int reelected = count(elected, incumbent);
        int votedOut = count(defeated, incumbent);
        boolean marksNewcomers = count(elected, newcomer) + count(defeated, newcomer) > 0;
        int newcomers = marksNewcomers ? count(elected, newcomer) : elected.size() - reelected;
        return reelected + votedOut == 0 && !marksNewcomers
                ? null
                : new Turnover(reelected, newcomers, elected.size() - reelected - newcomers, votedOut);
    }

    private static int count(List<Candidate> people, Predicate<Candidate> test) {
        return (int) people.stream().filter(test).count();
    }
}
