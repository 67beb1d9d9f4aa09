package org.seatproof.doubt;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.seatproof.base.English;
import org.seatproof.base.Problem;
import org.seatproof.base.Problem.Location;
import org.seatproof.election.District;
import org.seatproof.election.District.PartyList;
import org.seatproof.election.Election;
import org.seatproof.election.ElectionInfo;
import org.seatproof.election.Rules;

/** Figures that exceed what the ballots, the electorate or the rules allow. */
public final class ExcessVotes {
    private static final int LEAST_SEATS_IN_URI = 5;

    private ExcessVotes() {}

    public static Stream<Problem> warnings(Election election) {
        return election.districts().stream()
                .flatMap(district -> Stream.of(
                                turnout(district).stream(),
                                singleSeat(district, election.rules()).stream(),
                                tooSmall(district, election.rules()).stream(),
                                votes(district, election).stream(),
                                district.lists().entrySet().stream()
                                        .flatMap(list -> candidates(district, list.getKey(), list.getValue()).stream()))
                        .flatMap(Function.identity()));
    }

    private static Optional<Problem> singleSeat(District district, Rules rules) {
        if (rules.preset() == null
                || !rules.preset().id().equals("fair-majority")
                || district.seats() == null
                || district.seats() <= 1) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Location.ofKeys("districts", district.id(), "seats"),
                English.quoted(district.id()) + " has " + district.seats()
                        + " seats, but fair majority voting gives each district one",
                "Correct the seats, or replace the preset with \"support: votes\" and the roundings you mean."));
    }

    private static Optional<Problem> tooSmall(District district, Rules rules) {
        if (rules.preset() == null
                || !rules.preset().id().equals("uri")
                || district.seats() == null
                || district.seats() >= LEAST_SEATS_IN_URI) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Location.ofKeys("districts", district.id(), "seats"),
                English.quoted(district.id()) + " has fewer than " + LEAST_SEATS_IN_URI
                        + " seats, and in Uri such a municipality elects by majority (constitution, Art. 88)",
                "Move it from \"districts\" to \"otherSeats\", or its votes will shift other municipalities' seats."));
    }

    private static Optional<Problem> turnout(District district) {
        if (district.ballots().cast() == null
                || district.ballots().electorate() == null
                || district.ballots().cast() <= district.ballots().electorate()) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Location.ofKeys("districts", district.id(), "ballots"),
                English.quoted(district.id()) + " has " + district.ballots().cast() + " ballots from an electorate of "
                        + district.ballots().electorate(),
                "Check both figures: they may be swapped."));
    }

    private static Optional<Problem> votes(District district, Election election) {
        var voters = district.ballots().cast() != null
                ? district.ballots().cast()
                : district.ballots().electorate();
        // A what-if study may apply one vote per voter to ballots that had more.
        boolean oneVote = election.rules().support() == Rules.Support.VOTES
                && election.about().kind() != ElectionInfo.Kind.WHAT_IF;
        var each = oneVote ? Integer.valueOf(1) : district.seats() != null ? district.seats() : election.size();
        if (voters == null || each == null || each == 0) {
            return Optional.empty();
        }
        long sum =
                district.lists().values().stream().mapToLong(PartyList::votes).sum();
        var most = BigInteger.valueOf(voters).multiply(BigInteger.valueOf(each));
        if (BigInteger.valueOf(sum).compareTo(most) <= 0) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Location.ofKeys("districts", district.id(), "votes"),
                English.quoted(district.id()) + " has " + sum + " party votes, but " + voters
                        + (district.ballots().cast() != null ? " ballots" : " voters") + " can give at most " + most,
                "Look for a digit too many in the votes, or one too few in \""
                        + (district.ballots().cast() != null ? "ballots" : "electorate") + "\"."));
    }

    private static Optional<Problem> candidates(District district, String party, PartyList list) {
        var sum = list.candidates().stream()
                .map(candidate -> BigInteger.valueOf(candidate.votes()))
                .reduce(BigInteger.ZERO, BigInteger::add);
        if (sum.compareTo(BigInteger.valueOf(list.votes())) <= 0) {
            return Optional.empty();
        }
        return Optional.of(Problem.error(
                Location.ofKeys("districts", district.id(), "candidates", party),
                "the candidates of " + English.quoted(party) + " in " + English.quoted(district.id()) + " have " + sum
                        + " votes, but their list has only " + list.votes(),
                "Party votes include the candidates' votes. Check both."));
    }
}
