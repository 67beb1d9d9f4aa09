package org.seatproof.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.seatproof.apportion.Divisor;
import org.seatproof.apportion.Fraction;
import org.seatproof.audit.ExpectedNumbers.ExpectedNumber;

class NumeralsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            28’518     | 28518     | true
            28 518     | 28518     | true
            1,234.5    | 1234.5    | true
            1,006      | 1.006     | true
            1’400/3    | 1400/3    | true
            (7/3)      | 7/3       | true
            √(2/3)     | sqrt(2/3) | true
            10.06      | 1.006     | false
            1006       | 1.006     | false
            70.00      | 7000      | false
            -4         | 4         | false
            41         | 4         | false
            ""         | 4         | false
            14/03      | 140/3     | false
            (2/3)      | sqrt(2/3) | false
            """)
    void theShownTextMayDifferFromTheValueOnlyInItsLocalMarks(String shown, String value, boolean same) {
        assertThat(Numerals.shows(shown, value)).isEqualTo(same);
    }

    @Test
    void aQuotientIsRoundedHalfUpToTheDigitsShown() {
        var quotient = ExpectedNumber.rounded(Fraction.parse("2376.5"));
        assertThat(List.of("2377", "2376.5", "2376.50", "4753/2")).allMatch(value -> Numerals.states(value, quotient));
        assertThat(List.of("2376", "2376.6", "2.3765e3", "", "1/0"))
                .noneMatch(value -> Numerals.states(value, quotient));
    }

    @Test
    void aDivisorIsNeverRounded() {
        var divisor = new ExpectedNumber(Divisor.parse("1.006").square(), false);
        assertThat(Numerals.states("1.006", divisor)).isTrue();
        assertThat(Numerals.states("1.01", divisor)).isFalse();
    }

    @Test
    void anIrrationalQuotientIsComparedExactly() {
        var rootOfTwo = new ExpectedNumber(Fraction.of(2), true);
        assertThat(Numerals.states("1.41421356237309504880168872421", rootOfTwo))
                .isTrue();
        assertThat(Numerals.states("1.41421356237309504880168872420", rootOfTwo))
                .isFalse();
    }
}
