package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** Short ways to state and answer a problem. */
public final class Fixtures {
    public static final Warrantor ENGINE = Warrantor.with(Options.builder().build());

    /** Repair costs 100, replacement 400 and a visit 30. */
    public static final String COSTS = "repair: 100, replacement: 400, maintenance: 30";

    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    private Fixtures() {}

    public static Warrantor engine(Options.Method method, double precision) {
        return Warrantor.with(
                Options.builder().method(method).precision(precision).build());
    }

    /** One strategy, named s. Each part is the inside of a YAML mapping, on lines 2 to 5. */
    public static String text(String product, String warranty, String costs, String strategy) {
        return "version: 1\nproduct: {" + product + "}\nwarranty: {" + warranty + "}\ncosts: {" + costs
                + "}\nstrategies: [{name: s, " + strategy + "}]\n";
    }

    public static Problem problem(String product, String warranty, String costs, String strategy) {
        return Problem.parse(text(product, warranty, costs, strategy));
    }

    public static String weibull(double shape, double scale) {
        return "lifetime: {type: weibull, shape: " + shape + ", scale: " + scale + "}";
    }

    /** An example with settings such as {@code "a=1 b=2"}, or null for none. */
    public static Problem example(String name, String settings) {
        Problem problem = Problem.load(Path.of("problems", name + ".yaml"));
        for (String setting : settings == null ? new String[0] : settings.split(" ", -1)) {
            String[] parts = setting.split("=", 2);
            problem = problem.with(parts[0], Double.parseDouble(parts[1]));
        }
        return problem;
    }

    /** The reported error covers the miss: once if deterministic, four times if it is a standard error. */
    public static void assertCovers(Evaluation result, Estimate estimate, double truth) {
        double errors = result.method().equals("simulation") ? 4 : 1;
        assertThat(estimate.value())
                .as("by " + result.method())
                .isCloseTo(truth, within(errors * estimate.error() + 1e-14 * truth));
    }

    /** Holds both the automatic choice and the simulator to a known cost and number of failures; returns the first. */
    public static Evaluation assertBoth(Problem problem, double cost, double failures) {
        Evaluation chosen = ENGINE.evaluate(problem).get(0);
        for (Evaluation result : List.of(
                chosen,
                engine(Options.Method.SIMULATION, 4e-3).evaluate(problem).get(0))) {
            assertThat(result.precisionReached()).isTrue();
            assertCovers(result, result.expectedCost(), cost);
            assertCovers(result, result.expectedFailures(), failures);
        }
        return chosen;
    }

    /** Commons Math's Gauss rule, which shares nothing with the engine's. */
    public static double integral(DoubleUnaryOperator function, double from, double to) {
        return GAUSS.legendre(80, from, to).integrate(function::applyAsDouble);
    }
}
