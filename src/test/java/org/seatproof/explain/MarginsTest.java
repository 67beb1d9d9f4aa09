package org.seatproof.explain;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.seatproof.Elections;

class MarginsTest {
    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void noSmallerNumberOfVotesDoesIt(@ForAll long seed) {
        checks(SmallElections.of(seed, 12)).checkEveryNumber(40);
    }

    private static MarginChecks checks(Elections election) {
        return new MarginChecks(election.build(), election.result());
    }
}
