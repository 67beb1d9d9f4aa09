package org.seatproof.apportion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaApiTest {
    @Test
    void theManualsExampleGivesTheSeatsThatItStates() {
        var lines = new ArrayList<String>();
        // docs/java-api.md
        long[][] votes = {{5200, 3100, 900}, {1800, 2500, 1400}};
        int[] magnitudes = {4, 3};

        var totals = List.of(Fraction.of(7000), Fraction.of(5600), Fraction.of(2300));
        var parties = Allocation.of(totals, 7, Rounding.STANDARD).orElseThrow();
        int[] partySeats = {parties.seats(0), parties.seats(1), parties.seats(2)};

        var matrix = Biproportional.of(votes, magnitudes, partySeats, Rounding.STANDARD);
        if (parties.openSeats() == 0 && matrix.solve() instanceof Seats seats) {
            var divisors = seats.divisors();
            for (int d = 0; d < magnitudes.length; d++) {
                var row = List.of(seats.at(d, 0), seats.at(d, 1), seats.at(d, 2));
                lines.add(row + " by " + divisors.district(d).orElseThrow());
            }
        }
        // docs/java-api.md
        assertThat(lines).containsExactly("[2, 2, 0] by 2000", "[1, 1, 1] by 2000");
    }

    @Test
    void theManualPrintsThatExample() throws IOException {
        var source = Files.readString(Path.of("src/test/java/org/seatproof/apportion/JavaApiTest.java"));
        var example =
                source.split("// docs/java-api\\.md\\R", -1)[1].stripTrailing().stripIndent();
        assertThat(Files.readString(Path.of("docs/java-api.md"))).containsIgnoringNewLines(example);
    }

    @Test
    void onlyTheDocumentedTypesAndTwoForTheExplanationsArePublic() throws URISyntaxException, IOException {
        var classes = new ClassFileImporter()
                        .importUrl(Allocation.class
                                .getResource("Allocation.class")
                                .toURI()
                                .resolve(".")
                                .toURL())
                        .stream()
                        .filter(type ->
                                type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC));
        assertThat(classes.map(JavaClass::getSimpleName))
                .containsExactlyInAnyOrder(
                        ("Allocation Biproportional Divisor DivisorRange Divisors Fraction Outcome Position Rounding Seats"
                                        + " Shortfall Waivers FastExactNumber RoundingPoints")
                                .split(" ", -1));
    }

    @Test
    void aProblemThatMakesNoSenseIsRefused() {
        long[][] votes = {{5, 3}};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Biproportional.of(votes, new int[] {2}, new int[] {2, 1}, Rounding.DOWN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Biproportional.of(votes, new int[] {2}, new int[] {2}, Rounding.DOWN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Biproportional.of(new long[][] {{-1}}, new int[] {1}, new int[] {1}, Rounding.DOWN));
        assertThatIllegalArgumentException().isThrownBy(() -> Allocation.of(List.of(Fraction.ONE), -1, Rounding.DOWN));
    }

    @Test
    void aProblemKeepsItsOwnCopyOfTheVotes() {
        long[][] votes = {{9, 1}, {1, 9}};
        var matrix = Biproportional.of(votes, new int[] {1, 1}, new int[] {1, 1}, Rounding.STANDARD);
        votes[0][0] = 0;
        assertThat(((Seats) matrix.solve()).at(0, 0)).isOne();
    }
}
