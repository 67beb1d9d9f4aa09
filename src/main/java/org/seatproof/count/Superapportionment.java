package org.seatproof.count;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.seatproof.apportion.Allocation;
import org.seatproof.apportion.Fraction;
import org.seatproof.election.Election;

/** Gives each party its seats in the whole parliament. */
final class Superapportionment {
    private final Election election;
    private final Findings findings;
    private final Lots lots;
    private final int size;

    /** Refuses at once party seats that are given, but not for every party or not as many as there are. */
    Superapportionment(Election election, Findings findings, Lots lots, long size) {
        this.election = election;
        this.findings = findings;
        this.lots = lots;
        this.size = Math.toIntExact(size);
        if (areGiven(election)) {
            checkGivenSeats();
        }
    }

    static boolean areGiven(Election election) {
        for (var party : election.parties()) {
            if (party.seats() != null) {
                return true;
            }
        }
        return false;
    }

    Shares of(List<Fraction> support, boolean[] admitted) {
        var shares = areGiven(election) ? given(admitted) : apportioned(Support.admitted(support, admitted), admitted);
        if (!findings.stop()) {
            shares.draw(lots, Lots.Step.PARTIES, findings);
        }
        if (!findings.stop() && !shares.awaitsLot()) {
            OfficialDivisors.adoptTotal(election, shares, findings);
        }
        return shares;
    }

    private void checkGivenSeats() {
        long sum = 0;
        for (var party : election.parties()) {
            if (party.seats() == null) {
                findings.refuse(
                        List.of("parties", party.id()),
                        "party " + Words.quoted(party.id()) + " has no \"seats\", although other parties have",
                        "Give \"seats\" for every party (0 if it has none), or for no party.");
                return;
            }
            sum += party.seats();
        }
        if (sum != size) {
            findings.refuse(
                    List.of("parties"),
                    "the parties' seats add up to " + sum + ", but the districts have " + size,
                    "Correct the seats so that both add up alike, or remove the parties' \"seats\" to have them"
                            + " apportioned.");
        }
    }

    private Shares given(boolean[] admitted) {
        var shares = new Shares(new int[admitted.length]);
        for (int party = 0; party < admitted.length; party++) {
            shares.seats[party] =
                    Objects.requireNonNull(election.parties().get(party).seats());
            if (!admitted[party] && shares.seats[party] > 0) {
                findings.refuse(
                        List.of("parties", findings.party(party), "seats"),
                        findings.parties(List.of(party)) + " is given " + Words.seats(shares.seats[party])
                                + ", but misses the quorum",
                        "Correct the parties' seats, or remove the quorum from the rules.");
            }
        }
        return shares;
    }

    private Shares apportioned(List<Fraction> weights, boolean[] admitted) {
        var allocation = Allocation.of(weights, size, election.rules().superRounding());
        if (allocation.isPresent()) {
            return new Shares(allocation.get(), weights.size());
        }
        long claimants = weights.stream().filter(weight -> weight.signum() > 0).count();
        if (claimants > 0) {
            findings.rulesOut(
                    List.of("rules", "rounding"),
                    "this rounding gives a seat to each of the " + claimants + " parties with support, but there "
                            + (size == 1 ? "is" : "are") + " only " + Words.count(size, "seat"),
                    "Check the rounding and the quorum." + findings.law());
        } else if (hasVotes() && IntStream.range(0, admitted.length).noneMatch(party -> admitted[party])) {
            findings.rulesOut(
                    List.of("rules", "quorum"),
                    "no party reaches the quorum",
                    "Check the quorum and the votes." + findings.law());
        } else {
            findings.rulesOut(
                    List.of("districts"),
                    "no party has any support for the " + Words.count(size, "seat"),
                    "Check the votes. If they are still being counted, write \"status: interim\"." + findings.law());
        }
        return new Shares(new int[weights.size()]);
    }

    private boolean hasVotes() {
        return Arrays.stream(VoteMatrix.of(election))
                .flatMapToLong(Arrays::stream)
                .anyMatch(count -> count > 0);
    }
}
