package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.assertBoth;
import static org.warrantor.Fixtures.assertCovers;
import static org.warrantor.Fixtures.integral;
import static org.warrantor.Fixtures.problem;
import static org.warrantor.Fixtures.weibull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** Each expected value is a closed form, given beside it. */
class LifetimesAndRepairsTest {
    private static final String MINIMAL = "zones: [{}]";
    private static final String REPLACE = "zones: [{all: replace}]";
    private static final String ERLANG = "lifetime: {type: gamma, shape: 2, rate: 1}";

    /** The renewal function of {@link #ERLANG}. */
    private static double erlangRenewals(double t) {
        return t / 2 - (1 - Math.exp(-2 * t)) / 4;
    }

    @Test
    void replacementGivesTheRenewalFunction() {
        assertBoth(problem(ERLANG, "period: 7", COSTS, REPLACE), 400 * erlangRenewals(7), erlangRenewals(7));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"kijima1", "kijima2", "brownProschan", "intensityReduction", "{type: quasiRenewal, ratio: 1}"})
    void everyModelRunsFromMinimalRepairToRenewal(String model) {
        String product = ERLANG + ", repairModel: " + model;
        double spent = 3 - Math.log(4);
        assertBoth(problem(product, "period: 3", COSTS, "zones: [{all: 0}]"), 100 * spent, spent);
        assertBoth(
                problem(product, "period: 3", COSTS, "zones: [{all: perfect}]"),
                100 * erlangRenewals(3),
                erlangRenewals(3));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1000, 100_000})
    void longHorizonReachesTheAsymptote(double period) { // t / μ + (σ² / μ² − 1) / 2, with μ² = π / 4 and E[X²] = 1
        Evaluation result = ENGINE.evaluate(problem(weibull(2, 1), "period: " + period, COSTS, REPLACE), "s");
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, result.expectedFailures(), period / Math.sqrt(Math.PI / 4) + 2 / Math.PI - 1);
    }

    /** From the power series of Smith and Leadbetter (1963), in 60-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.3, 5, 3.10600650140545", "0.5, 5, 3.9001122408896", "0.7, 5, 4.48634684714342",
        "1.3, 5, 5.21460560934654", "2, 5, 5.2785158311967", "2.7, 2, 1.82557437357526"
    })
    void errorCoversTheCuspOfAWeibullRenewalFunction(double shape, double period, double renewals) {
        for (double precision : new double[] {1e-2, 1e-4, 1e-6, 1e-8, 1e-11}) {
            Evaluation result = Fixtures.engine(Options.Method.DETERMINISTIC, precision)
                    .evaluate(problem(weibull(shape, 1), "period: " + period, COSTS, REPLACE), "s");
            assertThat(result.precisionReached()).isTrue();
            assertCovers(result, result.expectedFailures(), renewals);
        }
    }

    @Test
    void errorCoversKijima2UnderAnInfiniteHazard() {
        // 2.5446704 ± 1e-6 by a far finer sweep, and 2.54473 ± 8e-5 simulated
        Evaluation result = Fixtures.engine(Options.Method.DETERMINISTIC, 1e-3)
                .evaluate(problem(weibull(0.5, 1), "period: 5", COSTS, "zones: [{all: 0.5}]"), "s");
        assertThat(result.expectedFailures().value())
                .isCloseTo(2.5446704, within(result.expectedFailures().error() / 2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "zones: [{all: 0.3}]",
                "zones: [{until: 6}, {all: 0.5}]",
                "zones: [{until: 9, all: 0.5}, {}]",
                "zones: [{all: 0.5}], maintenance: [{every: 5, action: 0.2, cost: 1}]"
            })
    void sweepOverManyLivesAgreesWithSimulation(String strategy) {
        Problem problem = problem(weibull(3, 1), "period: 12", COSTS, strategy);
        Estimate exact = Fixtures.engine(Options.Method.DETERMINISTIC, 1e-4)
                .evaluate(problem, "s")
                .expectedFailures();
        Estimate simulated = Fixtures.engine(Options.Method.SIMULATION, 1e-3)
                .evaluate(problem, "s")
                .expectedFailures();
        assertThat(exact.value()).isCloseTo(simulated.value(), within(4 * simulated.error() + exact.error()));
    }

    @Test
    void narrowPeakIsNotMissed() {
        Evaluation result = ENGINE.evaluate(
                problem("lifetime: {type: normal, mean: 1, sd: 0.002}", "period: 4.5", COSTS, REPLACE), "s");
        assertCovers(result, result.expectedFailures(), 4);
    }

    @Test
    void unitKeepsItsPopulationThroughRepairsAndNotThroughReplacement() {
        String product = "lifetime: {type: exponential, rate: 2, fraction: 0.3}";
        assertBoth(problem(product, "period: 4", COSTS, "zones: [{all: perfect}]"), 100 * 0.3 * 8, 0.3 * 8);
        double replaced = 0.3 / 0.7 * -Math.expm1(-0.7 * 8); // failures come at rate 2 until a sound unit is drawn
        assertBoth(problem(product, "period: 4", COSTS, REPLACE), 400 * replaced, replaced);
    }

    @Test
    void populationsAverageAndModesAdd() {
        String laws = "[{WEIGHT type: weibull, shape: 2, scale: 1}, {WEIGHT type: exponential, mean: 2}]";
        assertBoth(
                problem(
                        "lifetime: {type: mixture, populations: " + laws.replace("WEIGHT", "weight: 0.5,") + "}",
                        "period: 2",
                        COSTS,
                        MINIMAL),
                250,
                2.5);
        assertBoth(
                problem(
                        "lifetime: {type: competing, modes: " + laws.replace("WEIGHT", "") + "}",
                        "period: 2",
                        COSTS,
                        MINIMAL),
                500,
                5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5 + 3*(age/2)^2        | 18
            1 - age/4                | 2
            if(age < 1, 2, 0.5)      | 3.5
            exp(-sqrt(age))/sqrt(age)| 1.7293294335267746
            floor(age)               | 6
            """)
    void hazardFormulaIsIntegratedOnlyAsFarAsTheCover(String hazard, double spent) {
        assertBoth(
                problem("lifetime: {type: hazard, hazard: " + hazard + "}", "period: 4", COSTS, MINIMAL),
                100 * spent,
                spent);
    }

    @Test
    void hazardThatEndsAtZeroSurvivesTheRoundingOfAges() { // ∫ (3.4 − a) da from 0.3
        assertBoth(
                problem(
                        "lifetime: {type: hazard, hazard: 0.3 + 3.1 - age}, initialAge: 0.3",
                        "period: 3.1",
                        COSTS,
                        MINIMAL),
                480.5,
                4.805);
    }

    @Test
    void hazardThatUnderflowsNearZeroDoesNotStallTheSweep() {
        Problem problem = problem(
                "lifetime: {type: lognormal, mu: 1.2, sigma: 0.2}",
                "period: 4",
                COSTS,
                "zones: [{untilAge: 1.4, all: 0.7}, {all: 0.8}]");
        Evaluation swept = ENGINE.evaluate(problem, "s");
        assertThat(swept.method()).isEqualTo("sweep");
        assertBoth(
                problem, swept.expectedCost().value(), swept.expectedFailures().value());
    }

    @Test
    void usedUnitStartsAtItsAge() { // H(5) − H(3)
        assertBoth(problem(weibull(2, 2) + ", initialAge: 3", "period: 2", COSTS, MINIMAL), 400, 4);
    }

    @Test
    void kijimaOneUndoesOnlyTheWearSinceTheLastMinimalRepair() {
        // With h = 2t, a perfect visit at 1 returns the age to B, the time of the last failure: P(B ≤ b) = exp(b² − 1).
        double failures = 1 + 1 + 2 * integral(b -> 1 - Math.exp(b * b - 1), 0, 1);
        assertBoth(
                problem(
                        weibull(2, 1) + ", repairModel: kijima1",
                        "period: 2",
                        COSTS,
                        "maintenance: [{at: 1, action: perfect}]"),
                30 + 100 * failures,
                failures);
    }

    @Test
    void intensityReductionIsKijimaTwoForALinearHazard() {
        Evaluation kijima = ENGINE.evaluate(problem(weibull(2, 1.5), "period: 5", COSTS, "zones: [{all: 0.4}]"), "s");
        assertBoth(
                problem(
                        weibull(2, 1.5) + ", repairModel: intensityReduction",
                        "period: 5",
                        COSTS,
                        "zones: [{all: 0.4}]"),
                kijima.expectedCost().value(),
                kijima.expectedFailures().value());
    }

    @Test
    void quasiRenewalStretchesTheNextLife() { // one repair halves an exponential rate of 1
        double failures = integral(t -> Math.exp(-t) * (1 + (3 - t) / 2), 0, 3);
        assertBoth(
                problem(
                        "lifetime: {type: exponential, rate: 1}, repairModel: {type: quasiRenewal, ratio: 2}",
                        "period: 3",
                        COSTS,
                        "zones: [{first: 0.1}]"),
                100 * failures,
                failures);
    }

    @Test
    void zoneThatHasAlreadyEndedIsEmpty() {
        assertBoth(
                problem(weibull(2, 1), "period: 2", COSTS, "zones: [{until: 1.5}, {until: 1, all: replace}, {}]"),
                400,
                4);
        assertBoth(problem(weibull(2, 1), "period: 2", COSTS, "zones: [{untilAge: 0, all: 0.5}, {}]"), 400, 4);
    }

    @Test
    void narrowWindowOfACostIsFound() {
        assertThat(ENGINE.evaluate(
                                problem(
                                        weibull(1, 1),
                                        "period: 5",
                                        "repair: \"if(abs(time - 2.3) < 0.001, 1000, 0)\"",
                                        MINIMAL),
                                "s")
                        .expectedCost()
                        .value())
                .isCloseTo(2, within(1e-6));
    }

    @Test
    void failureTooRareToSimulateStillHasAnHonestError() {
        Problem rare = problem(weibull(3, 1000), "period: 1", COSTS, REPLACE);
        Evaluation exact = ENGINE.evaluate(rare, "s");
        assertCovers(exact, exact.expectedFailures(), -Math.expm1(-1e-9));
        Evaluation simulated = Fixtures.engine(Options.Method.SIMULATION, 0.1).evaluate(rare, "s");
        assertThat(simulated.precisionReached()).isFalse();
        assertCovers(simulated, simulated.expectedCost(), 400e-9);
    }
}
