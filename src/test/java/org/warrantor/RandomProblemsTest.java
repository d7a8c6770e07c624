package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.warrantor.result.CostByKind;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

/** Seeded problems from the whole grammar, on which the methods check one another. */
class RandomProblemsTest {
    private static final double PRECISION = 1e-3;

    static IntStream seeds() {
        return IntStream.range(0, 100);
    }

    private static List<Estimate> figures(Evaluation result) {
        CostByKind kinds = result.costByKind();
        return List.of(
                result.expectedCost(),
                result.expectedFailures(),
                result.claimProbability(),
                result.customerCost(),
                kinds.repairs(),
                kinds.replacements(),
                kinds.maintenance(),
                kinds.refunds());
    }

    private static void assertAgree(Evaluation one, Evaluation other, double errors, int figures, String text) {
        for (int i = 0; i < figures; i++) {
            Estimate a = figures(one).get(i);
            Estimate b = figures(other).get(i);
            assertThat(a.value())
                    .as("figure %d of%n%s", i, text)
                    .isCloseTo(b.value(), within(a.error() + errors * b.error()));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void deterministicErrorCoversAMuchFinerRunInOtherUnits(int seed) {
        String text = RandomProblems.plain(seed);
        Problem problem = Problem.parse(text);
        Evaluation coarse = Fixtures.engine(Options.Method.AUTO, PRECISION).evaluate(problem, "drawn");
        if (coarse.method().equals("simulation")) {
            assertThat(text)
                    .as("only a repair that alters the law has no deterministic method")
                    .contains("repairModel: bathtub");
            return;
        }
        assertAgree(
                coarse,
                Fixtures.engine(Options.Method.DETERMINISTIC, PRECISION / 100)
                        .evaluate(problem.with("T", 1e5), "drawn"),
                1,
                8,
                text);
        assertAgree(coarse, Fixtures.engine(Options.Method.SIMULATION, 0.01).evaluate(problem, "drawn"), 4.5, 3, text);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyDrawIsAnsweredExplainedOrRefused(int seed) {
        String text = RandomProblems.any(1000 + seed);
        Problem problem = Problem.parse(text);
        Evaluation result;
        try {
            result = Fixtures.engine(Options.Method.AUTO, 0.02).evaluate(problem, "drawn");
        } catch (InputException e) {
            assertThat(e.line()).isPositive();
            assertThat(e.reason()).containsAnyOf("atAge needs an action", "which is the limit");
            return;
        }
        if (result.infinite()) {
            assertThat(result.reason()).isPresent();
            return;
        }
        assertThat(figures(result))
                .as(text)
                .allMatch(figure -> figure.value() >= 0 && Double.isFinite(figure.value() + figure.error()));
        assertThat(figures(result).subList(4, 8).stream()
                        .mapToDouble(Estimate::value)
                        .sum())
                .isCloseTo(result.expectedCost().value(), withinPercentage(1e-6));
        Evaluation simulated = Fixtures.engine(Options.Method.SIMULATION, 0.02)
                .evaluate(problem.with("T", 1e5).with("U", 1e-3), "drawn");
        assertAgree(result, simulated, 4.5, 3, text);
    }
}
