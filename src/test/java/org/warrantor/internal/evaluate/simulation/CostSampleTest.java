package org.warrantor.internal.evaluate.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Normal;
import org.warrantor.internal.numerics.Workers;

class CostSampleTest {
    /** Claims come as a Poisson process, so the variance is the expected count times the mean square of a claim. */
    private static Histories poisson(double expected, double variation, double deductible) {
        return new Histories() {
            @Override
            public Sampler sampler() {
                return (draws, ledger) -> {
                    for (double time = draws.exponential() / expected;
                            time < 1;
                            time += draws.exponential() / expected) {
                        ledger.fail();
                        ledger.pay(time, 100, variation, deductible);
                    }
                };
            }

            @Override
            public double discountRate() {
                return 0;
            }
        };
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "0.125, 0.8", "0.01, 0", "1e-4, 0", "1e-9, 0.5", "0.5, 5"})
    void deviationOfCompoundPoissonIsWithinItsError(double expected, double variation) {
        Figure found = CostSample.standardDeviation(poisson(expected, variation, 0), 1, 3e-3, new Workers(1));
        double exact = 100 * Math.sqrt(expected * (1 + variation * variation));

        assertThat(found.value()).isCloseTo(exact, within(4 * found.error()));
        assertThat(found.relativeError()).isLessThan(4e-3);
    }

    @Test
    void variationIsDrawnBeforeTheDeductible() { // E (100 Z − 100)₊² = 10⁴ (e^σ² Φ(3σ/2) − 2 Φ(σ/2) + Φ(−σ/2))
        double sigma = Math.sqrt(Math.log(2));
        double square = 1e4 * (2 * Normal.cdf(1.5 * sigma) - 2 * Normal.cdf(sigma / 2) + Normal.cdf(-sigma / 2));
        Figure found = CostSample.standardDeviation(poisson(1, 1, 100), 1, 3e-3, new Workers(1));
        assertThat(found.value()).isCloseTo(Math.sqrt(square), within(4 * found.error()));
    }

    @Test
    void accruedCostIsSplitAndDiscounted() {
        Ledger ledger = new Ledger();
        ledger.accrue(0.5, 3, 10);
        double[] stretches = new double[2];
        ledger.addTo(stretches, new double[] {1, 2}, 0.1, 1);
        assertThat(stretches[0]).isCloseTo(100 * (Math.exp(-0.1) - Math.exp(-0.2)), within(1e-12));
        assertThat(stretches[1]).isCloseTo(100 * (Math.exp(-0.2) - Math.exp(-0.3)), within(1e-12));
    }
}
