package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.problem;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;

class CurveTest {
    private static void assertCovers(Estimate estimate, double truth, Curve curve) {
        assertThat(estimate.value())
                .isCloseTo(truth, within((curve.method().equals("simulation") ? 4 : 1) * estimate.error() + 1e-12));
        assertThat(estimate.error()).isLessThan(0.1 * truth + 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DETERMINISTIC", "SIMULATION"})
    void renewalCurveOfAnErlangLife(Options.Method method) { // m(t) = (1 − exp(−2t)) / 2
        Curve curve = Fixtures.engine(method, method == Options.Method.SIMULATION ? 2e-3 : 1e-6)
                .curve(
                        problem(
                                "lifetime: {type: gamma, shape: 2, rate: 1}",
                                "period: 4",
                                COSTS,
                                "zones: [{all: replace}]"),
                        "s");
        assertThat(curve.points()).hasSize(20).allSatisfy(point -> {
            double rise = -Math.expm1(-2 * point.time());
            assertCovers(point.cumulativeFailures(), point.time() / 2 - rise / 4, curve);
            assertCovers(point.cumulativeCost(), 400 * (point.time() / 2 - rise / 4), curve);
            assertCovers(point.intensity(), rise / 2, curve);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"DETERMINISTIC", "SIMULATION"})
    void intensityIsThatJustBeforeAVisitAndZeroAfterTheCover(Options.Method method) {
        Problem problem =
                problem(Fixtures.weibull(2, 1), "period: 2", COSTS, "maintenance: [{at: 1, action: perfect}]");
        Curve curve = Fixtures.engine(method, method == Options.Method.SIMULATION ? 2e-3 : 1e-8)
                .curve(problem, "s", 1, 1.01, 2, 3);
        double[] intensities = {2, 0.02, 2, 0};
        for (int i = 0; i < intensities.length; i++) {
            assertCovers(curve.points().get(i).intensity(), intensities[i], curve);
        }
    }

    @Test
    void jumpOfTheHazardJustBeforeAPointDoesNotLeakIntoIt() {
        Curve curve = ENGINE.curve(
                problem(
                        "lifetime: {type: hazard, hazard: \"if(age < 1.985, 1, 3)\"}",
                        "period: 3",
                        COSTS,
                        "zones: [{}]"),
                "s",
                2);
        assertCovers(curve.points().get(0).intensity(), 3, curve);
    }

    @ParameterizedTest
    @ValueSource(strings = {"DETERMINISTIC", "SIMULATION"})
    void intensityFallsAsCustomersUseUpTheirCover(
            Options.Method method) { // at t = 1.25, those with a rate below 0.8 are left
        Problem problem = problem(
                Fixtures.weibull(1, 1) + ", usageRate: {type: uniform, min: 0.5, max: 2}",
                "period: 3, usageLimit: 1",
                COSTS,
                "zones: [{}]");
        Curve curve = Fixtures.engine(method, method == Options.Method.SIMULATION ? 2e-3 : 1e-6)
                .curve(problem, "s", 1.25);
        assertCovers(curve.points().get(0).intensity(), 0.2, curve);
    }

    @Test
    void stoppingTheWatchLeavesTheProRataLineAsItWas() {
        Curve curve = ENGINE.curve(
                problem(Fixtures.weibull(1, 1), "period: 2, terms: [{type: proRata}]", COSTS, "zones: [{}]"), "s", 1);
        assertCovers(curve.points().get(0).cumulativeCost(), 75, curve);
    }

    @Test
    void jointLawHasAnIntensityInTime() { // with no usage limit and no coupling, it is the time margin's hazard
        String product =
                "lifetime: {type: gumbelBarnett, theta: 0, time: {type: weibull, shape: 2, scale: 1}, usage: {type: exponential, rate: 1}}";
        Curve curve = ENGINE.curve(problem(product, "period: 2", COSTS, "zones: [{}]"), "s", 1, 2);
        assertCovers(curve.points().get(0).intensity(), 2, curve);
        assertCovers(curve.points().get(1).intensity(), 4, curve);
    }

    @Test
    void curveIsFiniteUntilTheVisitsPileUp() {
        Curve curve = ENGINE.curve(
                problem(
                        Fixtures.weibull(2, 1) + ", repairModel: kijima1",
                        "period: 3",
                        COSTS,
                        "maintenance: [{atAge: 2, action: 0.5}]"),
                "s",
                1,
                3);
        assertThat(curve.infinite()).isTrue();
        assertThat(curve.points().get(0).cumulativeFailures().value()).isCloseTo(1, within(1e-6));
        assertThat(curve.points().get(1).cumulativeCost().value()).isInfinite();
    }

    @Test
    void endlessCoverIsFiniteUpToAnyTime() {
        Curve curve = ENGINE.curve(Fixtures.example("battery-renewing", null), "patch", 3, 6);
        assertThat(curve.infinite()).isFalse();
        assertCovers(curve.points().get(0).cumulativeFailures(), Math.pow(0.75, 2.5), curve);
    }
}
