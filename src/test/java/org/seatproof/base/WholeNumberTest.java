package org.seatproof.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WholeNumberTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "28518",
                "028518",
                "28'518",
                "28’518",
                "28 518",
                "28\u00a0518",
                "28\u202f518",
                " 28518 ",
                "28518.0",
                "28518,00",
                "28'518.00",
                "28,518.00",
                "28.518,0"
            })
    void aCountMayBeTypedInManyWays(String typed) {
        assertThat(WholeNumber.parse(typed)).isEqualTo(new WholeNumber.Value(28518));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"28.518|28518", "28,518|28518", "5.000|5000"})
    void oneSeparatorBeforeThreeDigitsIsAmbiguous(String typed, long asThousands) {
        assertThat(WholeNumber.parse(typed))
                .isInstanceOfSatisfying(
                        WholeNumber.Ambiguous.class,
                        doubt -> assertThat(doubt.asThousands()).isEqualTo(asThousands));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2.85E+04|scientific",
                "1e999999999|scientific",
                "-3|negative",
                "9741.5|not a whole",
                "0.500|not a whole",
                "52 00|threes",
                "1.234.5|threes",
                "1000000000000001|limit",
                "0x1F|not a number",
                "١٢|not a number"
            })
    void anythingElseIsRefusedByName(String typed, String cause) {
        assertThat(WholeNumber.parse(typed))
                .isInstanceOfSatisfying(
                        WholeNumber.Refused.class,
                        refused -> assertThat(refused.cause()).contains(cause));
    }

    @Property(seed = "1", tries = 300)
    void millionsAreReadBackWhateverGroupsTheirDigits(
            @ForAll @LongRange(min = 1_000_000, max = Limits.VOTES) long count) {
        for (var mark : List.of("", "'", "’", " ", ".", ",")) {
            var typed = String.format(Locale.ROOT, "%,d", count).replace(",", mark);
            assertThat(WholeNumber.parse(typed)).isEqualTo(new WholeNumber.Value(count));
        }
    }
}
