package org.warrantor.internal.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.warrantor.internal.evaluate.figure.Figure;

class MoneyTest {
    @Test
    void thousandsAreMarkedButNotDecimalsOrExponents() {
        assertThat(Money.grouped("-1234567.891234 to 1000 and 1.2345e+120"))
                .isEqualTo("-1,234,567.891234 to 1,000 and 1.2345e+120");
    }

    @Test
    void claimsHaveDecimalsOnlyWhenTheyAreFew() {
        assertThat(Money.claims(List.of(new Figure(500, 0), new Figure(12.4, 0))))
                .containsExactly("500", "12");
        assertThat(Money.claims(List.of(new Figure(5.058, 0), new Figure(0, 0))))
                .containsExactly("5.06", "0.00");
    }

    @Test
    void slightErrorsRoundAColumnAndOthersAreShown() {
        assertThat(Money.amounts(List.of(new Figure(310_639, 2), new Figure(52_471, 0.1))))
                .containsExactly("310,640", "52,470");
        assertThat(Money.amounts(List.of(new Figure(310_639, 1800)))).containsExactly("311,000 \u00b1 2,000");
    }

    @Test
    void aMarginEndsWhereItsReserveDoes() {
        Money money = Money.forAmounts(3e6);
        assertThat(money.partOf(69_412, new Figure(3_513_200, 2500))).isEqualTo("69,000");
        assertThat(money.partOf(69_412, new Figure(3_513_200, 0))).isEqualTo("69,412");
        assertThat(money.partOf(Double.POSITIVE_INFINITY, new Figure(Double.POSITIVE_INFINITY, Double.NaN)))
                .isEqualTo("infinite");
    }
}
