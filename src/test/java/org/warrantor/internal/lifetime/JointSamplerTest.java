package org.warrantor.internal.lifetime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.Fixtures;
import org.warrantor.internal.numerics.Draws;

/** Each sampler against its law's own distribution function. */
class JointSamplerTest {
    private static final int GROUPS = 400;

    /** Four binomial standard errors, which the lattice only improves on. */
    private static void assertChance(Function<Draws, Gap> sampler, Predicate<Gap> event, double chance) {
        int hits = 0;
        for (int group = 0; group < GROUPS; group++) {
            Draws draws = new Draws(7, group);
            for (int member = 0; member < Draws.GROUP; member++) {
                draws.startMember(member);
                hits += event.test(sampler.apply(draws)) ? 1 : 0;
            }
        }
        double n = (double) GROUPS * Draws.GROUP;
        assertThat(hits / n).isCloseTo(chance, within(4 * Math.sqrt(chance * (1 - chance) / n)));
    }

    @ParameterizedTest
    @CsvSource({"0.7, 0, 0", "1, 0, 0", "0, 1, 1", "0.7, 2.5, 0.4", "1, 0.3, 3"})
    void gumbelBarnettFollowsItsSurvivalFromAnyState(double theta, double age, double usage) {
        DoubleBinaryOperator survival = (x, y) -> {
            double p = Math.pow(x / 2, 1.4);
            double q = Math.pow(y / 1.75, 1.5);
            return Math.exp(-p - q - theta * p * q);
        };
        for (double x : new double[] {0, 0.3, 1.2}) {
            for (double y : new double[] {0.05, 0.4, 1.1}) {
                assertChance(
                        draws -> new GumbelBarnett(theta)
                                .draw(new Weibull(1.4, 2), age, new Weibull(1.5, 1.75), usage, draws),
                        gap -> gap.time() > x && gap.usage() > y,
                        survival.applyAsDouble(age + x, usage + y) / survival.applyAsDouble(age, usage));
            }
        }
    }

    private static void assertCdf(String name, double chance, double usage, double... arguments) {
        JointLife law = JointLives.FAMILIES.stream()
                .filter(family -> family.name().equals(name))
                .findFirst()
                .orElseThrow()
                .builder()
                .apply(arguments);
        assertChance(law::draw, gap -> gap.time() <= 2 && gap.usage() <= usage, chance);
    }

    @Test
    void correlatedLawsFollowTheirDistributions() {
        double a = Math.exp(-1);
        double b = Math.exp(-0.5);
        assertCdf("fgmExponential", (1 - a) * (1 - b) * (1 - 0.8 * a * b), 2, 2, 4, -0.8);
        double downton = 0;
        for (int k = 1; k < 100; k++) {
            downton += 0.4
                    * Math.pow(0.6, k - 1)
                    * org.apache.commons.math3.special.Gamma.regularizedGammaP(k, 2.5)
                    * org.apache.commons.math3.special.Gamma.regularizedGammaP(k, 1.25);
        }
        assertCdf("downtonExponential", downton, 2, 2, 4, 0.6);
        assertCdf("bivariateNormal", 0.25 + Math.asin(0.6) / (2 * Math.PI), 4, 2, 4, 0.4, 1, 0.6);
        assertCdf("bivariateNormal", (1 + Erf.erf(1 / Math.sqrt(2))) / 4, 5, 2, 4, 0.4, 1, 0);
    }

    /** P(T ≤ 2, U ≤ u), from the greatest alpha that keeps the usage within u at each time. */
    private static double usageCdf(DoubleUnaryOperator greatestAlpha) {
        return Fixtures.integral(t -> Math.exp(-t / 2) / 2 * -Math.expm1(-greatestAlpha.applyAsDouble(t) / 1.5), 0, 2);
    }

    @Test
    void usageAsAFunctionOfTimeFollowsItsDistribution() {
        assertCdf("linearUsage", usageCdf(t -> 1.5 / t), 2, 2, 1.5, 0.5);
        assertCdf("logisticUsage", usageCdf(t -> Math.log(2.2 / 0.4) / t), 0.6, 2, 1.5, 2);
        assertCdf("quadraticUsage", usageCdf(t -> (1.8 - 0.5 * t) / (t * t)), 2, 2, 1.5, 0.5, 0.2);
        assertCdf("powerUsage", usageCdf(t -> 2 / Math.pow(t, 1.7)), 2, 2, 1.5, 1.7);
    }
}
