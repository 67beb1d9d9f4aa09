package org.seatproof.election;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class KnownPartiesTest {
    @Test
    void knownPartiesSitFromLeftToRightAndTheOthersAfterThemInTheirOrder() {
        assertThat(KnownParties.leftToRight(List.of("Seeliste", "SVP", "Aare", "Mitte", "SP")))
                .containsExactly("SP", "Mitte", "SVP", "Seeliste", "Aare");
    }

    @Test
    void anIdMeansWhatItMeansInTheCountryOfTheOthers() {
        assertThat(KnownParties.leftToRight(List.of("PS", "KOK", "SDP"))).containsExactly("SDP", "KOK", "PS");
        assertThat(KnownParties.leftToRight(List.of("UDC", "PLR", "PS"))).containsExactly("PS", "PLR", "UDC");
    }

    @Test
    void anIdInTwoLanguagesGoesByTheFirst() {
        assertThat(KnownParties.leftToRight(List.of("SVP/UDC", "FDP/PLR", "SP/PS")))
                .containsExactly("SP/PS", "FDP/PLR", "SVP/UDC");
    }

    @Test
    void lettersAreAmericanPartiesOnlyAmongFewOthers() {
        assertThat(KnownParties.colors(List.of("R", "D"))).containsOnlyKeys("D", "R");
        assertThat(KnownParties.colors(List.of("A", "B", "D", "R"))).isEmpty();
    }
}
