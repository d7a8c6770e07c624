package org.warrantor.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuadratureTest {
    private static final double TOLERANCE = 1e-8;

    /** ∫ f(x) p x^(p − 1) dx over (0, 1). */
    private static double integral(DoubleUnaryOperator function, double power) {
        double[] sum = new double[1];
        Quadrature.Integrand integrand = new Quadrature.Integrand() {
            @Override
            public double density(double x) {
                return power * Math.pow(x, power - 1);
            }

            @Override
            public double mass(double a, double b) {
                return Math.pow(b, power) - Math.pow(a, power);
            }

            @Override
            public void addValue(double x, double[] value) {
                value[0] += function.applyAsDouble(x);
            }
        };
        new Quadrature(Resolution.of(TOLERANCE, true), new Budget(100_000)).add(integrand, 0, 1, 1, sum);
        return sum[0];
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.5, 1, 1.5, 400})
    void infiniteOrVanishingDensityKeepsTheTolerance(double power) {
        assertThat(integral(x -> 1 + x, power)).isCloseTo(1 + power / (power + 1), within(2 * TOLERANCE));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.3, 0.4999, 0.5001, 0.9995})
    void jumpIsFoundEvenBeyondTheOutermostNode(double at) {
        assertThat(integral(x -> x < at ? 1 : 2, 1)).isCloseTo(2 - at, within(2 * TOLERANCE));
    }

    @Test
    void interpolantResolvesAKink() {
        Interpolant interpolant = new Interpolant(
                x -> new double[] {1 + Math.abs(x - 0.3)}, new double[] {1}, 1, Resolution.of(TOLERANCE, true));
        for (double x : new double[] {0, 0.1, 0.29, 0.31, 1}) {
            double[] value = new double[1];
            interpolant.add(x, 1, value);
            assertThat(value[0]).isCloseTo(1 + Math.abs(x - 0.3), within(TOLERANCE));
        }
    }
}
