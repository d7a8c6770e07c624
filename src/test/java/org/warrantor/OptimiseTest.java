package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.warrantor.Fixtures.COSTS;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;
import static org.warrantor.Fixtures.text;
import static org.warrantor.Fixtures.weibull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.result.BestValue;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;

class OptimiseTest {
    private static Evaluation optimise(String parameters, String text) {
        return ENGINE.optimise(Problem.parse(text + "parameters: {" + parameters + "}\n"), "s");
    }

    private static Problem gearbox(UnaryOperator<String> change) throws IOException {
        return Problem.parse(change.apply(Files.readString(Path.of("problems/gearbox.yaml"))));
    }

    /** The vehicle's least has slope 0.963; a local minimum of 1.3482845 lies on the plateau of slopes above 1.3. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            gearbox    |                                   | replace once     | 1096.038501
            gearbox    |                                   | overhaul once    | 869.3339978
            kijima-2   |                                   | imperfect repair | 694.8087834
            many-zones |                                   | eight zones      | 1621.1613
            compressor |                                   | two visits       | 946.378968
            compressor |                                   | periodic         | 763.1853879
            vehicle    | slowest=0.1 fastest=0.9 patch=0.6 | three regions    | 1.296694102
            vehicle    | patch=0.5                         | three regions    | 1.337821637
            vehicle    |                                   | three regions    | 1.088731483
            """)
    void leastCostIsFoundAndItsParametersGiveIt(String name, String settings, String strategy, double least) {
        Problem problem = example(name, settings);
        Evaluation best = ENGINE.optimise(problem, strategy);
        assertThat(best.expectedCost().value()).isCloseTo(least, withinPercentage(1e-4));
        for (BestValue range : best.optimum().orElseThrow().ranges()) {
            problem = problem.with(range.name(), range.value());
        }
        assertThat(ENGINE.evaluate(problem, strategy).expectedCost().value())
                .isEqualTo(best.expectedCost().value());
    }

    @Test
    void sawtoothIsLeastAtTheEdgeOfOneTooth() { // n perfect visits' intervals cost 30 (n − 1) + 100 × 10² / n: least
        // at 18
        Evaluation best = optimise(
                "x: {min: 0.05, max: 10}",
                text(weibull(2, 1), "period: 10", COSTS, "maintenance: [{every: x, action: perfect}]"));
        assertThat(best.expectedCost().value()).isCloseTo(30 * 17 + 1e4 / 18, withinPercentage(1e-4));
        assertThat(best.parameters().get("x")).isCloseTo(10.0 / 18, within(1e-3));
    }

    @Test
    void countOfVisitsIsNotLostOnItsPlateau() {
        String strategy = "maintenance: [{every: x, count: n, action: 0.4}]";
        String problem = text(weibull(2, 2), "period: 6", "repair: 100, maintenance: 150", strategy);
        double least = IntStream.rangeClosed(1, 8)
                .mapToDouble(n -> optimise("x: {min: 0.3, max: 6}, n: " + n, problem)
                        .expectedCost()
                        .value())
                .min()
                .orElseThrow();
        assertThat(optimise("x: {min: 0.3, max: 6}, n: {min: 0, max: 100, step: 1}", problem)
                        .expectedCost()
                        .value())
                .isCloseTo(least, withinPercentage(1e-4));
    }

    @Test
    void noMaintenanceIsACandidateEvenOutsideTheRanges() {
        Evaluation best = optimise(
                "x: {min: 0.2, max: 2}",
                text(weibull(1, 2), "period: 5", COSTS, "maintenance: [{every: x, action: perfect}]"));
        assertThat(best.optimum().orElseThrow().noMaintenance()).isTrue();
        assertThat(best.expectedCost().value()).isCloseTo(250, within(1e-4));
        assertThat(best.notes()).anyMatch(note -> note.startsWith("No maintenance"));
    }

    @Test
    void findingsMatchAParabola() { // the cost is 100 + 400 (x − 0.3)² + 10 y, whatever z is
        Optimum optimum = optimise(
                        "x: {min: 0, max: 1}, y: {min: 0, max: 1}, z: {min: 0, max: 1}, unused: {min: 0, max: 1}",
                        text(
                                weibull(1, 1),
                                "period: 1",
                                "repair: 100 + 400*(x - 0.3)^2 + 10*y",
                                "zones: [{until: z}, {}]"))
                .optimum()
                .orElseThrow();
        assertThat(optimum.ranges()).extracting(BestValue::name).containsExactly("x", "y", "z");
        assertThat(optimum.ranges()).extracting(BestValue::onBound).containsExactly(false, true, false);
        assertThat(optimum.ranges()).extracting(BestValue::noEffect).containsExactly(false, false, true);
        assertThat(optimum.ranges().get(0).nearFrom()).isBetween(0.25, 0.253);
        assertThat(optimum.ranges().get(0).nearTo()).isBetween(0.347, 0.35);
        assertThat(optimum.ranges().get(1).nearTo()).isBetween(0.095, 0.1);
    }

    @Test
    void savingIsAgainstMinimalRepair() {
        Evaluation best = ENGINE.optimise(example("gearbox", null), "replace once");
        assertThat(best.optimum()
                        .orElseThrow()
                        .savingOverMinimalRepair()
                        .orElseThrow()
                        .value())
                .isCloseTo(1328.023566 - 1096.038501, within(2e-3));
    }

    @Test
    void gridSearchMatchesTryingEveryPoint() throws IOException {
        Problem grid = gearbox(
                text -> text.replace("max: 5,", "max: 5, step: 0.25,").replace("max: 1,", "max: 1, step: 0.1,"));
        Objective cost = ENGINE.objective(grid, "overhaul once");
        double least = IntStream.range(0, 21 * 21 * 11)
                .mapToDouble(i ->
                        cost.value(new double[] {i % 21 * 0.25, (i / 21 % 21) * 0.25, Math.floorDiv(i, 441) / 10.0}))
                .min()
                .orElseThrow();
        assertThat(ENGINE.optimise(grid, "overhaul once").expectedCost().value())
                .isEqualTo(least);
    }

    @Test
    void constraintBindsExactly() { // after a visit of degree d at the sale, the failures are 1 + 4 (1 − d): at most
        // 2 needs 0.75
        String problem = text(
                weibull(2, 1) + ", initialAge: 2",
                "period: 1",
                "repair: 10, maintenance: 500*degree",
                "maintenance: [{at: 0, action: d}]");
        Evaluation best = optimise("d: {min: 0, max: 1}", problem + "constraints: [expectedFailures <= 2]\n");
        assertThat(best.expectedFailures().value()).isLessThanOrEqualTo(2);
        assertThat(best.expectedCost().value()).isCloseTo(395, withinPercentage(1e-3));
    }

    @Test
    void constraintOnParametersBinds() {
        String problem = text(weibull(1, 1), "period: 1", "repair: 10 + (x - 1)^2 + (y - 1)^2", "zones: [{}]")
                + "constraints: [x + y <= 1]\n";
        assertThat(optimise("x: {min: 0, max: 2}, y: {min: 0, max: 2}", problem)
                        .expectedCost()
                        .value())
                .isCloseTo(10.5, withinPercentage(1e-3));
    }

    @Test
    void constraintKeepsTheSearchFromPhasesOutOfOrder() { // only the middle phase is free, so it is least at its
        // shortest
        String terms =
                "period: 3, terms: [{until: a, type: proRata, share: 0.5}, {until: b, type: freeRepair}, {type: proRata, share: 0.5}]";
        String problem = text(weibull(1, 1), terms, COSTS, "zones: [{}]") + "constraints: [a + 1 <= b]\n";
        assertThat(optimise("a: {min: 0, max: 3}, b: {min: 0, max: 3}", problem)
                        .expectedCost()
                        .value())
                .isCloseTo(200, withinPercentage(1e-3));
    }

    @Test
    void impossibleConstraintIsSaid() throws IOException {
        List<Evaluation> results = ENGINE.optimise(gearbox(text -> text + "constraints: [expectedFailures <= 2]"));
        assertThat(results)
                .extracting(result -> result.optimum().orElseThrow().feasible())
                .containsExactly(false, true, false, false);
        assertThat(results.get(2).reason().orElseThrow()).contains("No point meets", "expectedFailures <= 2");
        assertThat(results.get(2).expectedCost().value()).isNaN();
    }

    @Test
    void infinitePointsArePassedOver() {
        Problem problem = Problem.parse(
                text(weibull(2.5, 4), "period: 3, renewing: true", "repair: 40 + 300*degree^2", "zones: [{all: d}]")
                        + "parameters: {d: {min: 0, max: 1}}");
        Objective cost = ENGINE.objective(problem, "s");
        double least = IntStream.rangeClosed(2, 20)
                .mapToDouble(i -> cost.value(new double[] {i / 20.0}))
                .min()
                .orElseThrow();
        assertThat(cost.value(new double[] {0})).isInfinite();
        assertThat(ENGINE.optimise(problem, "s").expectedCost().value()).isBetween(0.99 * least, least);
    }

    @Test
    void simulatedSearchComesWithinItsPrecisionOfTheTrueLeast() {
        Problem gearbox = example("gearbox", null);
        Evaluation best = Fixtures.engine(Options.Method.SIMULATION, 1e-3).optimise(gearbox, "overhaul once");
        double[] point = best.parameters().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        assertThat(ENGINE.objective(gearbox, "overhaul once").value(point))
                .isCloseTo(869.3339978, withinPercentage(0.1));
    }
}
