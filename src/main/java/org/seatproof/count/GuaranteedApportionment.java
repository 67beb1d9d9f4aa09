package org.seatproof.count;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.seatproof.apportion.Biproportional;
import org.seatproof.apportion.Seats;
import org.seatproof.count.finding.CountFinding;
import org.seatproof.count.finding.WaiverFinding;
import org.seatproof.count.finding.WaiverFinding.ExcessLeads;
import org.seatproof.count.finding.WaiverFinding.FewestWaivers;
import org.seatproof.election.Election;

/**
 * The subapportionment under the {@link MajorityCondition}. Where the condition cannot hold everywhere, the office
 * waives it, in as few districts as possible.
 */
final class GuaranteedApportionment {
    private final Election election;
    private final long[][] votes;
    private final int[] magnitudes;
    private final int[] partySeats;
    private final Biproportional unconditional;

    /** The votes are those of the admitted parties. */
    GuaranteedApportionment(Election election, long[][] votes, int[] magnitudes, int[] partySeats) {
        this.election = election;
        this.votes = votes;
        this.magnitudes = magnitudes;
        this.partySeats = partySeats;
        unconditional = Biproportional.of(
                votes, magnitudes, partySeats, election.rules().subRounding());
    }

    Step<Seats> solve() {
        var waived =
                election.waived().stream().map(Ids.districts(election)::indexOf).toList();
        if (waiving(waived).solve() instanceof Seats seats) {
            return Step.of(seats, tiesForStrongest(), needlessWaivers(waived));
        }
        // The condition is to blame only if an apportionment exists without it.
        return Subapportionment.solve(election, votes, magnitudes, partySeats)
                .then(unused ->
                        Step.impossible(List.of(new WaiverFinding.WaiversNeeded(excessLeads(), fewestWaivers()))));
    }

    private Biproportional waiving(List<Integer> districts) {
        return unconditional.guaranteeing(MajorityCondition.guarantees(votes, magnitudes, partySeats, districts));
    }

    private List<CountFinding> needlessWaivers(List<Integer> waived) {
        if (waived.isEmpty()) {
            return List.of();
        }
        var fewest = fewestWaivers();
        if (fewest.example().isEmpty()) {
            return List.of(new WaiverFinding.NoWaiverNeeded());
        }
        if (fewest.example().size() < waived.size()) {
            return List.of(new WaiverFinding.TooManyWaivers(fewest));
        }
        if (!fewest.exhaustive()) {
            for (int district : waived) {
                if (waiving(waived.stream().filter(other -> other != district).toList())
                                .solve()
                        instanceof Seats) {
                    return List.of(new WaiverFinding.NeedlessWaiver(Ids.district(election, district)));
                }
            }
        }
        return List.of();
    }

    private FewestWaivers fewestWaivers() {
        var fewest = waiving(List.of()).waivers().orElseThrow();
        return new FewestWaivers(
                Ids.districts(election, fewest.example()),
                Ids.districts(election, fewest.choices()),
                fewest.exhaustive());
    }

    private List<ExcessLeads> excessLeads() {
        var leads = new int[partySeats.length];
        MajorityCondition.guarantees(votes, magnitudes, partySeats, List.of()).forEach(cell -> leads[cell.party()]++);
        return IntStream.range(0, leads.length)
                .filter(party -> leads[party] > partySeats[party])
                .mapToObj(party -> new ExcessLeads(Ids.party(election, party), leads[party], partySeats[party]))
                .toList();
    }

    private List<CountFinding> tiesForStrongest() {
        var ties = new ArrayList<CountFinding>();
        for (int district = 0; district < votes.length; district++) {
            var strongest = MajorityCondition.strongest(votes[district]);
            if (magnitudes[district] > 0 && strongest.size() > magnitudes[district]) {
                ties.add(new WaiverFinding.EquallyStrong(
                        Ids.district(election, district), Ids.parties(election, strongest), magnitudes[district]));
            }
        }
        return ties;
    }
}
