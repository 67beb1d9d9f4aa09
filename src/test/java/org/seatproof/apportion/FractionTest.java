package org.seatproof.apportion;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Positive;
import org.junit.jupiter.api.Test;

class FractionTest {
    @Property(seed = "1")
    void aFractionIsInLowestTermsWithAPositiveDenominator(@ForAll long above, @ForAll long below) {
        var fraction = Fraction.of(above, below == 0 ? 1 : below);
        assertThat(fraction.numerator().gcd(fraction.denominator())).isOne();
        assertThat(fraction.denominator()).isPositive();
        assertThat(fraction.times(Fraction.of(below == 0 ? 1 : below))).isEqualTo(Fraction.of(above));
    }

    @Property(seed = "2")
    void aDivisorIsReadBackFromItsText(@ForAll @Positive long above, @ForAll @Positive long below) {
        var value = Fraction.of(above, below);
        assertThat(Divisor.of(value).rational()).contains(value);
        assertThat(Divisor.parse(Divisor.of(value).toString())).isEqualTo(Divisor.of(value));
        assertThat(Divisor.parse(new Divisor(value).toString()).square()).isEqualTo(value);
    }

    @Test
    void aNumberIsWrittenAsADecimalWhereOneIsExact() {
        assertThat(Fraction.of(1006, 1000)).hasToString("1.006");
        assertThat(Fraction.of(14, 6)).hasToString("7/3");
        assertThat(new Divisor(Fraction.of(1, 2))).hasToString("sqrt(1/2)");
    }
}
