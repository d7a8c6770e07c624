package org.warrantor.internal.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.Fixtures;

class LawTest {
    private static Law law(String name, double first, double second) {
        return switch (name) {
            case "weibull" -> new Weibull(first, second);
            case "loglogistic" -> new LogLogistic(first, second);
            case "gamma" -> new Gamma(first, second);
            case "lognormal" -> new Lognormal(first, second);
            default -> new CutNormal(first, second);
        };
    }

    /** The tolerance allows for an argument's rounding, magnified by a hazard as steep as exp(−z²/2) at z = 18. */
    @ParameterizedTest
    @CsvFileSource(resources = "/laws.csv", delimiter = '|')
    void hazardsKeepTheirDigitsInBothTails(
            String name, double first, double second, double age, double hazard, double spent) {
        Law law = law(name, first, second);
        assertThat(law.hazard(age)).isCloseTo(hazard, withinPercentage(1e-10));
        assertThat(law.cumulativeHazard(age)).isCloseTo(spent, withinPercentage(1e-10));
        assertThat(law.logDensity(age)).isCloseTo(Math.log(hazard) - spent, within(1e-11 * (1 + spent)));
        assertThat(law.ageAt(spent)).isCloseTo(age, withinPercentage(1e-7));
        assertThat(law.timeToFailure(age / 2, spent - law.cumulativeHazard(age / 2), 10 * age))
                .isCloseTo(age / 2, withinPercentage(1e-7));
    }

    @Test
    void wornWeibullUnitKeepsItsDigits() { // (1e16 + 1)^(1/2) − 1e8 = 5e-9 to 17 digits
        assertThat(new Weibull(2, 1).timeToFailure(1e8, 1, 1)).isCloseTo(5e-9, within(1e-23));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 1, 3, 5, 9})
    void bathtubIntegralsAreThoseOfItsHazard(double age) {
        Law law = Bathtub.FAMILY.builder().apply(new double[] {0.15, 3, 0.6, 3, 6, 0.5, 4});
        double spent = 0;
        double area = 0;
        for (int piece = 0; 3 * piece < age; piece++) { // a polynomial on each piece, which Gauss integrates exactly
            spent += Fixtures.integral(law::hazard, 3 * piece, Math.min(age, 3 * piece + 3));
            area += Fixtures.integral(law::cumulativeHazard, 3 * piece, Math.min(age, 3 * piece + 3));
        }
        assertThat(law.cumulativeHazard(age)).isCloseTo(spent, withinPercentage(1e-11));
        assertThat(law.integratedCumulativeHazard(age))
                .isCloseTo(age < 0.03 ? Double.NaN : area, withinPercentage(1e-11));
    }
}
