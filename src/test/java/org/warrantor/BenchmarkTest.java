package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;
import static org.warrantor.Fixtures.text;
import static org.warrantor.Fixtures.weibull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;
import org.warrantor.result.Performance;

class BenchmarkTest {
    /** Its cost is 100 + 400 (x − 0.3)² + 50 (y − 0.6)². */
    private static final String BOWL =
            text(weibull(1, 1), "period: 1", "repair: 100 + 400*(x - 0.3)^2 + 50*(y - 0.6)^2", "zones: [{}]")
                    + "parameters: {x: {min: 0, max: 1}, y: {min: 0, max: 1}}\n";

    private static List<Performance> benchmark(String text, int budget, int seeds, String... algorithms) {
        return ENGINE.benchmark(Problem.parse(text), List.of(algorithms), budget, seeds);
    }

    @Test
    void everyRunIsJudgedByTheTrueCostOfItsPointAndKeepsToTheBudget() {
        List<Performance> results = benchmark(BOWL, 200, 3);
        assertThat(results).hasSize(10);
        for (Performance result : results) {
            assertThat(result.bestKnown().value()).isCloseTo(100, within(1e-5));
            assertThat(result.runs()).extracting(Performance.Run::seed).containsExactly(1L, 2L, 3L);
            for (Performance.Run run : result.runs()) {
                double x = run.parameters().get("x") - 0.3;
                double y = run.parameters().get("y") - 0.6;
                double gap = 4 * x * x + 0.5 * y * y;
                assertThat(run.gap()).as(result.algorithm()).isCloseTo(gap, within(1e-7));
                assertThat(run.evaluations().isPresent()).isEqualTo(gap <= 1e-5);
                assertThat(run.evaluationsSpent()).isBetween(run.evaluations().orElse(1), 200);
            }
            double[] costs = result.runs().stream()
                    .mapToDouble(run -> run.cost().value())
                    .sorted()
                    .toArray();
            assertThat(result.cost().median()).isEqualTo(costs[1]);
            assertThat(result.cost().upperQuartile()).isCloseTo((costs[1] + costs[2]) / 2, within(1e-12));
            assertThat(result.gap()).as(result.algorithm()).isLessThan(0.02);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "hill-climbing", "bobyqa", "cma-es", "nelder-mead"})
    void budgetOfTheEvaluationsThatARunTookIsJustEnough(String algorithm) {
        int took = benchmark(BOWL, 400, 1, algorithm, "default")
                .get(0)
                .runs()
                .get(0)
                .evaluations()
                .orElseThrow();
        assertThat(benchmark(BOWL, took, 1, algorithm).get(0).cost().median()).isLessThanOrEqualTo(100.001);
        assertThat(benchmark(BOWL, took - 1, 1, algorithm).get(0).cost().median())
                .isGreaterThan(100.001);
    }

    @Test
    void runRepeatsOnAnyThreadsAndInAnyCompany() {
        Problem gearbox = example("gearbox", "d=0.6");
        List<Performance> together =
                Warrantor.with(Options.builder().threads(4).build()).benchmark(gearbox, List.of(), 40, 2);
        for (Performance result : together.subList(0, 10)) {
            Performance.Run alone = Warrantor.with(
                            Options.builder().threads(1).seed(2).build())
                    .benchmark(gearbox, List.of(result.algorithm()), 40, 1)
                    .get(0)
                    .runs()
                    .get(0);
            assertThat(alone.parameters())
                    .as(result.algorithm())
                    .isEqualTo(result.runs().get(1).parameters());
            assertThat(alone.evaluationsSpent()).isEqualTo(result.runs().get(1).evaluationsSpent());
        }
    }

    @Test
    void gridIsTheFinestThatTheBudgetPaysFor() { // 11 × 11 points hold the least
        Performance.Run run = benchmark(BOWL, 131, 1, "grid").get(0).runs().get(0);
        assertThat(run.evaluationsSpent()).isEqualTo(121);
        assertThat(run.cost().value()).isCloseTo(100, within(1e-9));
    }

    @Test
    void everyAlgorithmKeepsToConstraintsAndGrids() { // on x + y = 0.5, y = 0.25 is the best step
        String text = BOWL.replace("y: {min: 0, max: 1}", "y: {min: 0, max: 1, step: 0.25}")
                + "constraints: [x + y <= 0.5]\n";
        for (Performance result : benchmark(text, 300, 1)) {
            Map<String, Double> point = result.runs().get(0).parameters();
            assertThat(point.get("y")).as(result.algorithm()).isIn(0.0, 0.25, 0.5);
            assertThat(point.get("x") + point.get("y")).isLessThanOrEqualTo(0.5);
            assertThat(result.bestKnown().value()).isCloseTo(107.125, within(1e-4));
        }
    }

    @Test
    void algorithmThatCannotApplyOrThatThrowsIsARowWithItsReason() {
        // A negative cost is an error, and only the grid goes to the corner that has one.
        String text = text(weibull(1, 1), "period: 1", "repair: 'if(x == 1, -1, 1 + x)'", "zones: [{}]")
                + "parameters: {x: {min: 0, max: 1}}\n";
        List<Performance> results = benchmark(text, 20, 2, "bobyqa", "grid", "random");
        assertThat(results.get(0).reason().orElseThrow()).contains("two ranges");
        assertThat(results.get(1).reason().orElseThrow()).contains("seed 1", "costs.repair");
        assertThat(results.get(1).successRate()).isNaN();
        assertThat(results.get(2).reason()).isEmpty();
        assertThat(results.get(2).runs()).hasSize(2);
    }

    @Test
    void impossibleConstraintIsNoSuccess() {
        for (Performance result : benchmark(BOWL + "constraints: [x >= 2]\n", 30, 2)) {
            assertThat(result.successRate()).isZero();
            assertThat(result.cost().median()).isInfinite();
        }
    }

    @Test
    void smallGridEndsEveryAlgorithm() {
        for (Performance result : benchmark(BOWL.replace("max: 1}", "max: 1, step: 0.5}"), 100, 1)) {
            assertThat(result.runs().get(0).evaluationsSpent()).isLessThan(30);
            assertThat(result.cost().median()).as(result.algorithm()).isCloseTo(116.5, within(1e-9));
        }
    }

    @Test
    void optimiseRepeatsARunOfTheUsualBudget() {
        Evaluation best = Warrantor.with(
                        Options.builder().algorithm("Random_Search").build())
                .optimise(Problem.parse(BOWL), "s");
        assertThat(best.parameters())
                .isEqualTo(
                        benchmark(BOWL, 600, 1, "random").get(0).runs().get(0).parameters());
        assertThat(best.notes()).anyMatch(note -> note.contains("'random'"));
    }

    @Test
    void bestOfAFewPoorRunsIsNoSuccess() {
        Performance result = benchmark(BOWL, 3, 2, "random").get(0);
        assertThat(result.bestKnown().value()).isCloseTo(100, within(1e-5));
        assertThat(result.successRate()).isZero();
    }

    @Test
    void defaultStandsInWhereTheAlgorithmCannotApply() {
        Evaluation best = Warrantor.with(Options.builder().algorithm("bobyqa").build())
                .optimise(Problem.parse(BOWL).with("y", 0.6), "s");
        assertThat(best.expectedCost().value()).isCloseTo(100, within(1e-5));
        assertThat(best.notes())
                .anyMatch(note -> note.contains("default algorithm found") && note.contains("two ranges"));
    }

    @Test
    void ownOptimiserOfTheManualFindsTheLeast() {
        Problem problem = Problem.load(Path.of("benchmarks/suite/replace-once.yaml"));
        Objective cost = Warrantor.with(Options.builder().build()).objective(problem, "replace once");
        PointValuePair least = new BOBYQAOptimizer(5, 1, 1e-4)
                .optimize(
                        new MaxEval(600),
                        new ObjectiveFunction(cost::value),
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {5 / 3.0, 10 / 3.0}),
                        new SimpleBounds(cost.lowerBounds(), cost.upperBounds()));
        assertThat(least.getValue()).isCloseTo(1096.038501, within(1e-3)); // as in OptimiseTest
    }

    @Test
    void unknownAlgorithmListsTheKnownOnes() {
        assertThatThrownBy(() -> Options.builder().algorithm("bobyka"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("did you mean 'bobyqa'", "default, hill-climbing", "grid, random");
    }
}
