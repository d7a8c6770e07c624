package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.engine;
import static org.warrantor.Systems.measures;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

class BivariateRenewalTest {
    private static final String FGM = "lifetime: {type: fgmExponential, meanTime: 2, meanUsage: 5, rho: 0}";

    /** Several rows ask about one problem. */
    private static final Map<String, Evaluation> ANSWERED = new HashMap<>();

    private static String text(String system, String warranty, String costs) {
        return "version: 1\nsystem: {type: bivariateRenewal, " + system + "}\ncosts: {" + costs + "}\n"
                + (warranty.isEmpty() ? "" : "warranty: {" + warranty + "}\n");
    }

    private static Evaluation evaluate(String system, String warranty, String costs) {
        return ANSWERED.computeIfAbsent(
                text(system, warranty, costs),
                text -> ENGINE.evaluate(Problem.parse(text)).get(0));
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/bivariate-renewal.csv", delimiter = '|')
    void referenceValueIsMet(
            String name,
            String measure,
            double expected,
            double tolerance,
            String warranty,
            String costs,
            String system) {
        Evaluation result = evaluate(system, warranty, costs == null ? "" : costs);
        Estimate found = measures(result).get(measure);
        assertThat(found.value()).isCloseTo(expected, within(tolerance));
        assertThat(result.method()).isEqualTo("lattice");
        assertThat(result.precisionReached()).isTrue();
    }

    /** Sums of lives with independent margins: the count is the smaller of two counts. */
    private static void assertCounts(Evaluation result, IntToDoubleFunction atLeast, int most) {
        double mean = 0;
        double square = 0;
        for (int n = 1; n <= most; n++) {
            mean += atLeast.applyAsDouble(n);
            square += (2 * n - 1) * atLeast.applyAsDouble(n);
        }
        assertCovers(result, result.expectedFailures(), mean);
        assertCovers(result, measures(result).get("varianceFailures"), square - mean * mean);
        assertCovers(result, measures(result).get("probabilityAtLeast.3"), atLeast.applyAsDouble(3));
        assertCovers(result, result.claimProbability(), atLeast.applyAsDouble(1));
    }

    @ParameterizedTest
    @CsvSource({"0.2, 0.1, 200", "6, 15, 200", "6, 15, 4", "60, 120, 200", "3, 4000, 200", "900, 7, 200"})
    void independentExponentialsGiveTwoPoissonCounts(double period, double usage, int most) {
        Evaluation result = evaluate(
                FGM + (most < 200 ? ", maxFailures: " + most : ""), "period: " + period + ", usageLimit: " + usage, "");
        assertCounts(result, n -> Gamma.regularizedGammaP(n, period / 2) * Gamma.regularizedGammaP(n, usage / 5), most);
        if (most == 200) {
            assertCovers(result, measures(result).get("expectedFailuresTimeOnly"), period / 2);
            assertCovers(result, measures(result).get("expectedFailuresUsageOnly"), usage / 5);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 3.1", "0.3, 4", "1, 12"})
    void sumsOfNormalLivesAreNormal(double sd, double lives) {
        Evaluation result = evaluate(
                "lifetime: {type: bivariateNormal, meanTime: 10, meanUsage: 20, sdTime: " + sd
                        + ", sdUsage: 2, rho: 0}",
                "period: " + 10 * lives + ", usageLimit: " + 21 * lives,
                "");
        assertCounts(
                result,
                n -> Erf.erfc(10 * (n - lives) / (sd * Math.sqrt(2 * n)))
                        * Erf.erfc((20 * n - 21 * lives) / (2 * Math.sqrt(2 * n)))
                        / 4,
                40);
    }

    /** With no usage limit, exponential lives and repairs are the two-state chain. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 0.02, 1e-5})
    void withoutAUsageLimitOnlyTimeCounts(double repair) {
        String system = FGM + ", repairTime: {type: exponentialTimeOnly, meanTime: " + repair + "}";
        Evaluation result = evaluate(system, "period: 3", "repair: 10, downtime: 7, discountRate: 0.1");
        double sum = 0.5 + 1 / repair;
        DoubleUnaryOperator upTime = d ->
                ((d == 0 ? 3 : -Math.expm1(-3 * d) / d) / repair - 0.5 * Math.expm1(-3 * (sum + d)) / (sum + d)) / sum;
        assertThat(result.expectedFailures().value()).isCloseTo(0.5 * upTime.applyAsDouble(0), withinPercentage(1e-2));
        assertCovers(result, result.expectedCost(), (10 + 7 * repair) * 0.5 * upTime.applyAsDouble(0.1));
        assertCovers(result, measures(result).get("availability"), (1 / repair + 0.5 * Math.exp(-3 * sum)) / sum);
        Evaluation longRun = evaluate(system, "", "repair: 10, downtime: 7");
        assertCovers(longRun, longRun.expectedCost(), (10 + 7 * repair) / (2 + repair));
        assertCovers(longRun, measures(longRun).get("availability"), 2 / (2 + repair));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        period: 5, usageLimit: 9   | lifetime: {type: downtonExponential, meanTime: 2, meanUsage: 4, rho: 0.9}, repairScale: 0.3, maxFailures: 3
        period: 5, usageLimit: 9   | lifetime: {type: bivariateNormal, meanTime: 2, meanUsage: 4, sdTime: 1.5, sdUsage: 3, rho: -0.9}, repairScale: 0.2
        period: 5, usageLimit: 40  | lifetime: {type: quadraticUsage, meanTime: 2, meanAlpha: 1.5, beta: 4, gamma: 0.5}, repairTime: {type: linearUsage, meanTime: 0.3, meanAlpha: 4, beta: 1}
        period: 5, usageLimit: 1.6 | lifetime: {type: logisticUsage, meanTime: 2, meanAlpha: 1, beta: 3}, repairTime: {type: exponentialTimeOnly, meanTime: 0.4}
        period: 4, usageLimit: 30  | lifetime: {type: powerUsage, meanTime: 2, meanAlpha: 3, exponent: 2.5}
                                   | lifetime: {type: bivariateNormal, meanTime: 2, meanUsage: 4, sdTime: 1.5, sdUsage: 3, rho: 0.5}, repairScale: 0.2
        """)
    void everyMeasureAgreesWithTheSimulator(String warranty, String system) {
        Problem problem = Problem.parse(text(
                system,
                warranty == null ? "" : warranty,
                "repair: 10, downtime: 7" + (warranty == null ? "" : ", discountRate: 0.1")));
        Map<String, Estimate> exact = measures(
                engine(Options.Method.DETERMINISTIC, 1e-3).evaluate(problem).get(0));
        Map<String, Estimate> simulated = measures(
                engine(Options.Method.SIMULATION, 3e-3).evaluate(problem).get(0));
        assertThat(simulated.keySet()).isEqualTo(exact.keySet());
        Systems.assertAgree(simulated, 4, exact);
    }

    @Test
    void curveIsThatOfTheSmallerCount() {
        Curve curve =
                ENGINE.curve(Problem.parse(text(FGM, "period: 4, usageLimit: 10", "")), "system", new double[] {1, 4});
        for (Curve.Point point : curve.points()) {
            double intensity = 0;
            for (int n = 1; n < 40; n++) {
                intensity += Math.exp((n - 1) * Math.log(point.time() / 2) - point.time() / 2 - Gamma.logGamma(n))
                        / 2
                        * Gamma.regularizedGammaP(n, 2);
            }
            assertThat(point.intensity().value())
                    .isCloseTo(intensity, within(point.intensity().error()));
            assertThat(point.reliability().orElseThrow().value())
                    .isCloseTo(1 - Math.expm1(-point.time() / 2) * Math.expm1(-2), within(1e-12));
            assertThat(point.availability().orElseThrow().value()).isEqualTo(1);
        }
    }

    @Test
    void logisticUsageIsSimulatedNearAWholeLimit() {
        Problem problem = Problem.parse(text(
                "lifetime: {type: logisticUsage, meanTime: 2, meanAlpha: 9, beta: 3}",
                "period: 5, usageLimit: 1.02",
                ""));
        assertThat(engine(Options.Method.AUTO, 1e-2).evaluate(problem).get(0).method())
                .isEqualTo("simulation");
    }

    @Test
    void doubtfulLawsAreWarnedOf() {
        assertThat(evaluate(
                                "lifetime: {type: bivariateNormal, meanTime: 2, meanUsage: 4, sdTime: 0.6, sdUsage: 1, rho: 0},"
                                        + " repairTime: {type: exponentialTimeOnly, meanTime: 0.1}",
                                "period: 3, usageLimit: 6",
                                "")
                        .notes())
                .anyMatch(note -> note.contains("negative draws"))
                .anyMatch(note -> note.contains("adds no usage"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        lifetime: {type: powerUsage, meanTime: 2, meanAlpha: 3, exponent: 2}, repairScale: 0.1 | period: 3 | | not defined for powerUsage
        FGM, repairScale: 0.1, repairTime: {type: exponentialTimeOnly, meanTime: 1} | period: 3 | | give one of them
        lifetime: {type: exponentialTimeOnly, meanTime: 1} | period: 3 |                | unknown type
        FGM, maxFailures: 2.5                              | period: 3 |                | whole number
        FGM, maxFailures: 2                                |           |                | no meaning in the long run
        FGM                                                | period: 3 | maintenance: 1 | not defined for a bivariateRenewal
        """)
    void whatIsNotDefinedIsRefused(String system, String warranty, String costs, String message) {
        assertThatThrownBy(() -> evaluate(
                        system.replace("FGM", FGM), warranty == null ? "" : warranty, costs == null ? "" : costs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
