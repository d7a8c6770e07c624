package org.warrantor;

import static org.apache.commons.math3.special.Gamma.gamma;
import static org.apache.commons.math3.special.Gamma.regularizedGammaP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.engine;
import static org.warrantor.Systems.machine;
import static org.warrantor.Systems.measures;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

class QuasiRenewalTest {
    private static final double LONG_RUN = Double.POSITIVE_INFINITY;
    private static final String PRICES = "repair: 100, maintenance: 20, downtime: 3, maintenanceDowntime: 1";
    private static final String EXPONENTIAL = "lifetime: {type: exponential, rate: 0.01}";

    /** Several rows ask about one problem. */
    private static final Map<String, Evaluation> ANSWERED = new HashMap<>();

    private static Evaluation evaluate(String system, double period, String costs) {
        return ENGINE.evaluate(machine(system, period, costs)).get(0);
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvFileSource(resources = "/quasi-renewal.csv", delimiter = '|')
    void referenceValueIsMet(
            String name,
            String measure,
            double expected,
            double tolerance,
            double period,
            Double leastAge,
            String costs,
            String system) {
        String text = Systems.text(system, period, costs == null ? "" : costs)
                + (leastAge == null ? "" : "parameters: {age: {min: " + leastAge + ", max: " + period + "}}");
        Evaluation result = ANSWERED.computeIfAbsent(
                text, unused -> ENGINE.optimise(Problem.parse(text)).get(0));
        double found = !measure.equals("age")
                ? measures(result).get(measure).value()
                : result.optimum().orElseThrow().noMaintenance()
                        ? Double.POSITIVE_INFINITY
                        : result.parameters().get("age");
        assertThat(found).isCloseTo(expected, within(tolerance));
        assertThat(result.method()).isNotEqualTo("simulation");
        assertThat(result.precisionReached()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 20, 20_000})
    void exponentialUpAndDownTimesGiveTheTwoStateChain(double repairRate) {
        double sum = 0.01 + repairRate;
        DoubleUnaryOperator upTime = // ∫ exp(−rate × s) A(s) ds, with A = (μ + λ exp(−(λ + μ) s)) / (λ + μ)
                rate -> (repairRate * (rate == 0 ? 300 : -Math.expm1(-rate * 300) / rate)
                                - 0.01 * Math.expm1(-(sum + rate) * 300) / (sum + rate))
                        / sum;
        Evaluation result = evaluate(
                EXPONENTIAL + ", repairTime: {type: exponential, rate: " + repairRate + "}",
                300,
                PRICES + ", discountRate: 0.004");
        double discountedUp = upTime.applyAsDouble(0.004);
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, result.expectedFailures(), 0.01 * upTime.applyAsDouble(0));
        assertCovers(result, result.expectedCost(), discountedUp + 3 * (-Math.expm1(-1.2) / 0.004 - discountedUp));
        assertCovers(result, measures(result).get("downtime"), 300 - upTime.applyAsDouble(0));
        assertCovers(result, measures(result).get("availability"), (repairRate + 0.01 * Math.exp(-sum * 300)) / sum);
        assertCovers(result, result.claimProbability(), -Math.expm1(-3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, Math.PI, 0.013})
    void fixedRepairTimeGivesThePoissonCounterWithDeadTime(double dead) {
        double failures = 0; // the k-th failure comes by t if k lives fit in t less k − 1 repairs
        for (int k = 1; k < 40 && (k - 1) * dead < 250; k++) {
            failures += regularizedGammaP(k, 0.01 * (250 - (k - 1) * dead));
        }
        Evaluation result = evaluate(EXPONENTIAL + ", repairTime: {type: fixed, value: " + dead + "}", 250, PRICES);
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, result.expectedFailures(), failures);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            400 | lifetime: {type: normal, mean: 100, sd: 25}, ratio: 0.9, maintenanceAge: 75, repairTime: {type: normal, mean: 10, sd: 2.5}, maintenanceTime: {type: normal, mean: 5, sd: 1.5}
            100 | lifetime: {type: weibull, shape: 2, scale: 60}, maintenanceAge: 30, repairTime: {type: fixed, value: 4}, maintenanceTime: {type: fixed, value: 5}
            90  | lifetime: {type: weibull, shape: 0.7, scale: 60}, maintenanceAge: 30, ratio: 1.1
            330 | lifetime: {type: gamma, shape: 2, rate: 0.02}, ratio: 0.85, ratioAfterMaintenance: 1, repairGrowth: 1.2, maintenanceGrowth: 0.9, growthRule: history, maintenanceAge: 60, repairTime: {type: lognormal, mu: 1, sigma: 1}, maintenanceTime: {type: exponential, mean: 4}
            200 | lifetime: {type: exponential, rate: 0.01}, ratio: 0.7, maxCycles: 4, repairTime: {type: fixed, value: 9}
            50  | lifetime: {type: mixture, fraction: 0.8, populations: [{weight: 1, type: exponential, mean: 3}, {weight: 3, type: weibull, shape: 3, scale: 30}]}, repairTime: {type: gamma, shape: 2, scale: 1}
            20  | lifetime: {type: hazard, hazard: 'if(age < 2, 0, 0.3)'}, ratio: 0.95, maintenanceAge: 6
            200.5 | lifetime: {type: weibull, shape: 2, scale: 90}, maintenanceAge: 50, repairTime: {type: exponential, mean: 0.3}, maintenanceTime: {type: gamma, shape: 3, scale: 0.05}
            26280 | lifetime: {type: weibull, shape: 2.5, scale: 12000}, maintenanceAge: 4000, repairTime: {type: lognormal, mu: 2, sigma: 0.6}, maintenanceTime: {type: lognormal, mu: 0.7, sigma: 0.4}
            Infinity | lifetime: {type: weibull, shape: 2, scale: 100}, maintenanceAge: 70, repairTime: {type: exponential, mean: 20}, maintenanceTime: {type: fixed, value: 10}
            """)
    void everyMeasureAgreesWithTheSimulator(double period, String system) {
        Problem problem =
                machine(system, period, PRICES + (period == LONG_RUN ? "" : ", discountRate: " + 0.7 / period));
        Map<String, Estimate> exact = measures(
                engine(Options.Method.DETERMINISTIC, 1e-5).evaluate(problem).get(0));
        Map<String, Estimate> simulated = measures(
                engine(Options.Method.SIMULATION, 4e-3).evaluate(problem).get(0));
        assertThat(simulated.keySet()).isEqualTo(exact.keySet());
        Systems.assertAgree(simulated, 4, exact);
    }

    @ParameterizedTest
    @ValueSource(doubles = {150.01, 150.1, 150.5, 170})
    void shortVisitsOfAMachineThatNeverFailsAddUpToAnErlangTime(double period) {
        Evaluation result = evaluate(
                "lifetime: {type: exponential, rate: 1e-30}, maintenanceAge: 50, maintenanceTime: {type: exponential, rate: 20}",
                period,
                PRICES);
        double started = regularizedGammaP(2, 20 * (period - 150));
        double ended = regularizedGammaP(3, 20 * (period - 150));
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, measures(result).get("expectedMaintenance"), 2 + started);
        assertCovers(result, measures(result).get("availability"), 1 - started + ended);
    }

    @Test
    void visitDueAtTheEndIsNotPaidForButHasStoppedTheMachine() {
        Evaluation result = evaluate(
                "lifetime: {type: weibull, shape: 2, scale: 3}, maintenanceAge: 0.7, maintenanceTime: {type: fixed, value: 9}",
                0.7,
                PRICES);
        assertThat(result.costByKind().maintenance().value()).isZero();
        assertCovers(result, measures(result).get("availability"), -Math.expm1(-0.49 / 9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 1e5})
    void ageReplacementMeetsItsFirstOrderConditionAtAnyScale(double scale) {
        Evaluation best = ENGINE.optimise(Fixtures.example("age-replacement", "scale=" + scale))
                .get(0);
        double age = best.parameters().get("replaceAt") / scale;
        // At the optimum the cost rate is (5 − 1) times the hazard; the root is 0.4930469576.
        assertThat(age).isCloseTo(0.4930469576, within(5e-5));
        assertThat(best.expectedCost().value() * scale).isCloseTo(4 * 2.5 * Math.pow(0.4930469576, 1.5), within(1e-6));
        double never = 5 / gamma(1.4) / scale;
        assertCovers(
                best,
                best.optimum().orElseThrow().savingOverNoMaintenance().orElseThrow(),
                never - best.expectedCost().value());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.6, 1})
    void partThatDoesNotWearIsNeverReplaced(double shape) {
        Evaluation best = ENGINE.optimise(Fixtures.example("age-replacement", "shape=" + shape))
                .get(0);
        assertThat(best.optimum().orElseThrow().noMaintenance()).isTrue();
        assertCovers(best, best.expectedCost(), 5e-3 / gamma(1 + 1 / shape));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | ratio: 0.99
            true  | ratio: 0.9, maintenanceAge: 30, ratioAfterMaintenance: 1.5
            true  | ratio: 0.7, repairGrowth: 0.5, repairTime: {type: exponential, mean: 60}
            true  | ratio: 0.7, repairGrowth: 0.5, repairTime: {type: fixed, value: 49}
            false | ratio: 0.7, repairGrowth: 0.5, repairTime: {type: fixed, value: 51}
            false | ratio: 0.7, repairTime: {type: exponential, mean: 2}
            false | ratio: 0.7, maxCycles: 30
            false | ratio: 1, maintenanceAge: 30, ratioAfterMaintenance: 0.5
            """)
    void explosionIsDecidedFromTheParameters(boolean explodes, String keys) {
        Evaluation result = evaluate(EXPONENTIAL + ", " + keys, 100, PRICES);
        assertThat(result.infinite()).isEqualTo(explodes);
        assertThat(Double.isInfinite(result.expectedCost().value())).isEqualTo(explodes);
        assertThat(result.reason().isPresent()).isEqualTo(explodes);
        assertThat(measures(result).containsKey("availability")).isEqualTo(!explodes);
        assertThat(measures(result).containsKey("explosionProbability")).isEqualTo(explodes);
        assertThat(measures(result).get("expectedMaintenance").value()).isBetween(0.0, 3.0);
    }

    @Test
    void shortRepairThatAlonePreventsAnExplosionDrawsAWarning() {
        String repair = ", repairTime: {type: exponential, mean: 2}";
        assertThat(evaluate(EXPONENTIAL + ", ratio: 0.7" + repair, 200, PRICES).notes())
                .singleElement()
                .asString()
                .contains("instant repair", "0.2");
        assertThat(evaluate(EXPONENTIAL + ", ratio: 0.9" + repair, 100, PRICES).notes())
                .isEmpty();
    }
}
