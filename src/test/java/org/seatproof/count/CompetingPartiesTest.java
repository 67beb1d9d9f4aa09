package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Election;
import org.seatproof.election.Party;
import org.seatproof.proof.Proof;

class CompetingPartiesTest {
    private static Election withParty(Election election, int index, Consumer<Party.PartyCopy> change) {
        var parties = new ArrayList<>(election.parties());
        parties.set(index, parties.get(index).with(change));
        return election.with(copy -> copy.parties = parties);
    }

    @Test
    void othersCountInTheQuorumsBaseButGetNoSeat() {
        // C has 4.8% of all votes, and would have 8% without those of B.
        var election = withParty(
                Elections.of("552 400 48").seats(20).quorum(null, "5").build(), 1, party -> party.competes = false);
        assertThat(CountText.partySeats(Elections.proved(election).result())).isEqualTo("20 0 0");
    }

    @Test
    void anExemptPartyTakesPartBelowTheQuorum() {
        var plain = Elections.of("552 400 48").seats(20).quorum(null, "5").build();
        var exempt = withParty(plain, 2, party -> party.exempt = true);
        var result = Elections.proved(exempt).result();
        assertThat(CountText.partySeats(result)).isEqualTo("11 8 1");
        assertThat(Proof.faults(plain, result)).singleElement().asString().contains("party \"C\" takes no part");
    }
}
