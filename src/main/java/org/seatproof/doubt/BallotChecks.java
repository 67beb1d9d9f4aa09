package org.seatproof.doubt;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.seatproof.base.Acceptance;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.Ballots;
import org.seatproof.election.District;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo.Kind;
import org.seatproof.election.Result;
import org.seatproof.election.Rules.Support;

/** Holds each place's votes against its ballots and its electorate, and its candidates against their lists. */
final class BallotChecks {
    private BallotChecks() {}

    static Stream<Problem> moreBallotsThanElectors(Election election) {
        return inEachPlace(election, place -> {
            var cast = place.ballots().cast();
            var electorate = place.ballots().electorate();
            return cast == null || electorate == null || cast <= electorate
                    ? Stream.empty()
                    : Stream.of(place.doubt(
                            "turnout",
                            "ballots",
                            "has " + cast + " ballots from an electorate of " + electorate,
                            "Check both figures: they may be swapped."));
        });
    }

    /** A district with only zeros and no ballots is left to the count, which cannot fill its seats. */
    static Stream<Problem> onlyZeros(Election election) {
        return inEachPlace(election, place -> {
            var ballots = place.ballots();
            boolean voted = ballots.cast() == null
                    ? place.municipality() != null && !Objects.equals(ballots.electorate(), 0L)
                    : valid(ballots, ballots.cast()) > 0;
            return voted && place.isFullyCounted() && place.allVotes().signum() == 0 && !isSeatless(place)
                    ? Stream.of(
                            place.doubt(
                                    "zeros",
                                    "votes",
                                    "has "
                                            + (ballots.cast() == null
                                                    ? ""
                                                    : English.count(ballots.cast(), "ballot") + " and ")
                                            + "no votes",
                                    "If it is not counted yet, write \"counted: false\", or for a table \"zeros: uncounted\" (--zeros uncounted)."))
                    : Stream.empty();
        });
    }

    private static boolean isSeatless(PlaceVotes place) {
        return Objects.equals(place.district().seats(), 0);
    }

    /** A voter with one vote for a list may have several for its candidates, so these are then taken one by one. */
    static Stream<Problem> candidatesAboveTheirList(Election election) {
        boolean added = election.rules().support() != Support.VOTES;
        return inEachPlace(
                election,
                place -> place.votes().keySet().stream().flatMap(party -> {
                    var each = place.candidateVotes(party).stream();
                    var votes = PlaceVotes.sum(added ? each : each.max(Long::compare).stream());
                    return votes.compareTo(BigInteger.valueOf(place.votes(party))) <= 0
                            ? Stream.empty()
                            : Stream.of(Problem.doubt(
                                    place.at("candidates", party),
                                    (added ? "the candidates" : "a candidate") + " of " + English.quoted(party) + " in "
                                            + place.quoted() + (added ? " have " : " has ") + votes
                                            + " votes, but the list has only " + place.votes(party),
                                    "Party votes include the candidates' votes. Check both.",
                                    place.token("candidate-votes", party)));
                }));
    }

    /** Party votes + blank votes = seats × valid ballots, as far as the figures are given. */
    static Stream<Problem> votesAgainstBallots(Election election, Result result) {
        // A study may apply one vote for each voter to ballots that had more.
        boolean study = election.about().kind() == Kind.WHAT_IF;
        boolean oneVote = election.rules().support() == Support.VOTES;
        return IntStream.range(0, election.districts().size()).boxed().flatMap(index -> {
            var line = result.districts().get(index);
            boolean open = line.tie() == Result.Tie.OPEN;
            int each = oneVote && !study ? 1 : line.seats() + (open ? 1 : 0);
            boolean exact = !open && !(oneVote && study);
            return each == 0
                    ? Stream.empty()
                    : inEachPlace(election.districts().get(index), place -> votes(election, place, each, exact));
        });
    }

    /** @param exact false if a ballot may hold fewer than {@code each} votes */
    private static Stream<Problem> votes(Election election, PlaceVotes place, int each, boolean exact) {
        var ballots = place.ballots();
        var voters = ballots.cast() != null ? ballots.cast() : ballots.electorate();
        if (voters == null || place.allVotes().signum() == 0) {
            return Stream.empty();
        }
        long valid = valid(ballots, voters);
        var lines = BigInteger.valueOf(valid).multiply(BigInteger.valueOf(each));
        var votes = place.allVotes().add(BigInteger.valueOf(Objects.requireNonNullElse(ballots.blankVotes(), 0L)));
        var has = "has " + place.allVotes() + " party votes"
                + (ballots.blankVotes() == null ? "" : " and " + English.count(ballots.blankVotes(), "blank vote"))
                + ", but "
                + English.count(valid, ballots.cast() == null ? "elector" : valid < voters ? "valid ballot" : "ballot")
                + " with " + English.count(each, "vote") + " each ";
        if (votes.compareTo(lines) > 0) {
            return Stream.of(place.doubt(
                    "too-many-votes",
                    "votes",
                    has + "can give at most " + lines,
                    "Look for a digit too many in the votes, a total among them, or a digit too few in \""
                            + (ballots.cast() != null ? "ballots" : "electorate") + "\"."));
        }
        if (!exact || ballots.cast() == null || !place.isFullyCounted() || votes.equals(lines)) {
            return Stream.empty();
        }
        var tooFew = place.doubt(
                "too-few-votes",
                "votes",
                has + "give " + lines,
                "Look for a missing list or digit. Party votes are a list's candidate votes and its additional votes.");
        boolean validKnown = ballots.blank() != null && ballots.invalid() != null;
        if (validKnown && ballots.blankVotes() != null) {
            return Stream.of(tooFew);
        }
        // A ballot with one line is blank if that line is. Of several lines, most are used.
        return (validKnown && each == 1) || votes.shiftLeft(1).compareTo(lines) < 0
                ? Stream.of(Guess.of(election, tooFew))
                : Stream.empty();
    }

    /** The rules give a voter as many votes as there are seats, but nowhere has anybody used more than one. */
    static Stream<Problem> oneVoteEach(Election election, Result result) {
        var telling = IntStream.range(0, election.districts().size())
                .filter(index -> result.districts().get(index).seats() > 1)
                .mapToObj(index -> PlaceVotes.of(election.districts().get(index)))
                .filter(place ->
                        place.ballots().cast() != null && place.allVotes().signum() > 0)
                .toList();
        return election.rules().support() == Support.VOTES
                        || election.supportAssumed()
                        || telling.isEmpty()
                        || !telling.stream().allMatch(BallotChecks::hasNoMoreVotesThanBallots)
                ? Stream.empty()
                : Stream.of(Problem.doubt(
                        Location.ofKeys("rules", "support"),
                        "the rules give a voter a vote for each seat, but no district has more votes than ballots",
                        "If a voter has one vote, write \"support: votes\". Otherwise give party votes, not ballots.",
                        Acceptance.token("one-vote-each")));
    }

    private static boolean hasNoMoreVotesThanBallots(PlaceVotes place) {
        var cast = place.ballots().cast();
        return cast != null && place.allVotes().compareTo(BigInteger.valueOf(cast)) <= 0;
    }

    private static long valid(Ballots ballots, long cast) {
        return Math.max(
                0,
                cast
                        - Objects.requireNonNullElse(ballots.blank(), 0L)
                        - Objects.requireNonNullElse(ballots.invalid(), 0L));
    }

    private static Stream<Problem> inEachPlace(Election election, Function<PlaceVotes, Stream<Problem>> check) {
        return election.districts().stream().flatMap(district -> inEachPlace(district, check));
    }

    /** A district's figures are the sums of its municipalities', so a fault in one of those is not told twice. */
    private static Stream<Problem> inEachPlace(District district, Function<PlaceVotes, Stream<Problem>> check) {
        List<Problem> found =
                PlaceVotes.municipalities(district).stream().flatMap(check).toList();
        return found.stream().anyMatch(Problem::stops)
                ? found.stream()
                : Stream.concat(
                        found.stream(),
                        check.apply(PlaceVotes.of(district)).filter(own -> found.isEmpty() || own.stops()));
    }
}
