package org.seatproof.count;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.seatproof.Elections;
import org.seatproof.election.Rules;

class MajorityTest {
    private static Elections threeLeadsForTwoSeats() {
        return Elections.of("60 40 / 55 45 / 51 49")
                .districts("Hill", "Vale", "Moor")
                .winnerTakesOne();
    }

    @Test
    void theStrongestListTakesASeatThatItsQuotientWouldNotEarn() {
        var election = Elections.of("900 100 / 51 49").seats(4, 1).partySeats(4, 1);
        assertThat(CountText.seats(election.result())).isEqualTo("4 0 / 0 1");
        assertThat(CountText.seats(election.winnerTakesOne().result())).isEqualTo("3 1 / 1! 0");
    }

    @Test
    void whereTheConditionChangesNothingNoListLeansOnIt() {
        var plain = Elections.zurich2006().result();
        assertThat(Elections.zurich2006().winnerTakesOne().result().cells()).isEqualTo(plain.cells());
    }

    @Test
    void theConditionGivesNoPartyASeatAndAsksWhereToLiftIt() {
        assertThat(CountText.reasons(threeLeadsForTwoSeats()))
                .contains("party \"A\" leads in 3 districts and has 2 seats")
                .contains("in 1 district: \"Hill\", \"Vale\" or \"Moor\"", "waived: [");
    }

    @Test
    void aWaiverIsFollowedEvenAgainstTheVotes() {
        assertThat(CountText.seats(threeLeadsForTwoSeats().waived("Hill").result())
                        .replace("!", ""))
                .isEqualTo("0 1 / 1 0 / 1 0");
    }

    @Test
    void waivingMoreThanIsNeededIsRefused() {
        assertThat(CountText.errors(threeLeadsForTwoSeats().waived("Hill", "Vale")))
                .contains("1 district would be enough");
        assertThat(CountText.errors(Elections.zurich2006().winnerTakesOne().waived("3")))
                .contains("can hold everywhere");
        assertThat(CountText.errors(Elections.zurich2006().waived("3"))).contains("the rules have none");
        assertThat(CountText.errors(threeLeadsForTwoSeats().waived("Dale"))).contains("no district \"Dale\"");
    }

    @Test
    void aWaiverInTheWrongDistrictDoesNotHelp() {
        var election = Elections.of("60 40 / 55 45 / 90 -")
                .partySeats(2, 1)
                .winnerTakesOne()
                .waived("D3");
        assertThat(CountText.reasons(election)).contains("even with the waiver in district \"D3\"", "\"D1\" or \"D2\"");
    }

    @Test
    void listsTiedForStrongestAreAllGuaranteedIfThereIsASeatForEach() {
        var election = Elections.of("50 50 49 / 900 900 1")
                .seats(2, 4)
                .partySeats(2, 2, 2)
                .winnerTakesOne();
        assertThat(CountText.seats(election.result()).replace("!", "")).isEqualTo("1 1 0 / 1 1 2");
    }

    @Test
    void otherwiseNoneIsAndTheOfficeIsWarned() {
        var election = Elections.of("97 97 96 / 900 800 10")
                .seats(1, 4)
                .partySeats(2, 2, 1)
                .winnerTakesOne();
        assertThat(CountText.seats(election.result())).isEqualTo("0 0 1 / 2 2 0");
        assertThat(CountText.warnings(election))
                .contains("parties \"A\" and \"B\" are equally strong in district \"D1\"");
    }

    @Test
    void theGuaranteeGoesToTheStrongestListThatReachedTheQuorum() {
        var election = Elections.of("900 100 0 / 31 30 39")
                .seats(4, 1)
                .partySeats(4, 1, 0)
                .support(Rules.Support.VOTES);
        assertThat(CountText.seats(election.winnerTakesOne().quorum(null, "5").result()))
                .isEqualTo("3 1 0 / 1! 0 0");
    }

    @Test
    void aGuaranteedListThatATieHoldsOnItsRoundingPointNeedsNoLot() {
        var election = Elections.of("2 1 1 / 6 1 1 / 6 1 1")
                .seats(2, 2, 2)
                .partySeats(4, 1, 1)
                .winnerTakesOne();
        assertThat(CountText.seats(election.result())).isEqualTo("1! 0? 0? / 1? 0? 0? / 1? 0? 0?");
    }

    @Test
    void nobodyInheritsTheGuaranteeOfAPartyWithoutSeats() {
        var election = Elections.of("900 100 0 / 31 30 39").seats(4, 1).partySeats(4, 1, 0);
        assertThat(CountText.seats(election.winnerTakesOne().result())).isEqualTo("4 0 0 / 0 1 0");
    }
}
