package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

class SimulationTest {
    private static final int SEEDS = 200;

    private static Warrantor simulator(long seed, double precision) {
        return Warrantor.with(Options.builder()
                .method(Options.Method.SIMULATION)
                .precision(precision)
                .seed(seed)
                .build());
    }

    /** At a true rate of 95 %, 200 trials give 190 ± 3.1; the bounds are three of those away. */
    private static void assertCoversMostSeeds(IntFunction<Double> missInErrors) {
        assertThat(IntStream.range(0, SEEDS)
                        .filter(seed -> Math.abs(missInErrors.apply(seed)) <= 2)
                        .count())
                .isBetween(181L, 199L);
    }

    @ParameterizedTest
    @CsvSource({
        "gearbox, overhaul once",
        "vehicle, three regions",
        "battery-renewing, recondition",
        "battery-rebate, refund"
    })
    void twoStandardErrorsCoverTheTruthNineteenTimesInTwenty(String name, String strategy) {
        Problem problem = example(name, null);
        double truth = ENGINE.evaluate(problem, strategy).expectedCost().value();
        assertCoversMostSeeds(seed -> {
            Estimate cost = simulator(seed, 0.01).evaluate(problem, strategy).expectedCost();
            return (cost.value() - truth) / cost.error();
        });
    }

    @Test
    void searchDoesNotFlatterItsWinner() {
        Problem problem = example("gearbox", "k2=4.6");
        Objective truth = ENGINE.objective(problem, "overhaul once");
        assertCoversMostSeeds(seed -> {
            Evaluation best = simulator(seed, 0.01).optimise(problem, "overhaul once");
            double[] point = {best.parameters().get("k1"), best.parameters().get("d")};
            return (best.expectedCost().value() - truth.value(point))
                    / best.expectedCost().error();
        });
    }

    @Test
    void differenceHasItsOwnSmallerError() {
        Problem twins = Problem.parse(Fixtures.text(
                Fixtures.weibull(3, 2), "period: 5", COSTS, "zones: [{all: 0.5}]}, {name: t, zones: [{all: 0.49}]"));
        double truth = ENGINE.evaluate(twins).get(1).difference().orElseThrow().value();
        assertCoversMostSeeds(seed -> {
            Evaluation dearer = simulator(seed, 0.01).evaluate(twins).get(1);
            Difference difference = dearer.difference().orElseThrow();
            assertThat(difference.error()).isLessThan(dearer.expectedCost().error());
            assertThat(difference.distinguishable()).isTrue();
            return (difference.value() - truth) / difference.error();
        });
    }

    @Test
    void equalStrategiesCannotBeToldApart() {
        Problem memoryless = Problem.parse(Fixtures.text(
                Fixtures.weibull(1, 2),
                "period: 5",
                "repair: 100, maintenance: 0",
                "zones: [{}]}, {name: t, maintenance: [{at: 1, action: 1}]"));
        assertThat(simulator(1, 0.01).evaluate(memoryless))
                .flatMap(result -> result.difference().stream().toList())
                .singleElement()
                .matches(difference -> !difference.distinguishable());
    }

    @Test
    void digitsDoNotDependOnTheThreads() {
        Problem problem = example("bivariate-weibull", null);
        List<List<Double>> runs = new ArrayList<>();
        for (int threads : new int[] {1, 2, 7}) {
            Evaluation best = Warrantor.with(
                            Options.builder().threads(threads).precision(2e-3).build())
                    .optimise(problem, "same degrees throughout");
            runs.add(List.of(
                    best.expectedCost().value(),
                    best.expectedCost().error(),
                    best.parameters().get("d"),
                    (double) best.optimum().orElseThrow().evaluations()));
        }
        assertThat(runs).containsOnly(runs.get(0));
    }

    @Test
    void simulationStopsNearThePrecisionAskedFor() {
        Evaluation result = simulator(1, 1e-3).evaluate(example("gearbox", null), "replace once");
        double worst = Math.max(
                result.expectedCost().error() / result.expectedCost().value(),
                result.expectedFailures().error() / result.expectedFailures().value());
        assertThat(worst).isBetween(0.8e-3, 1e-3);
    }
}
