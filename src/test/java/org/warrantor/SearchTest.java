package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.text;
import static org.warrantor.Fixtures.weibull;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The shapes of cost on which the default search needs more than a descent. */
class SearchTest {
    private static final String SQUARE = "x: {min: 0, max: 1}, y: {min: 0, max: 1}";

    private static Problem problem(String parameters, String text) {
        return Problem.parse(text + "parameters: {" + parameters + "}\n");
    }

    private static double least(Problem problem) {
        return ENGINE.optimise(problem, "s").expectedCost().value();
    }

    /** One failure is expected, so the expected cost is the formula. */
    private static double leastOfFormula(String parameters, String formula) {
        return least(problem(parameters, text(weibull(1, 1), "period: 1", "repair: '" + formula + "'", "zones: [{}]")));
    }

    private static double leastOfEveryPoint(Objective cost, double[] point, int range) {
        if (range == point.length) {
            return cost.value(point);
        }
        double low = cost.lowerBounds()[range];
        double high = cost.upperBounds()[range];
        double least = Double.POSITIVE_INFINITY;
        for (long k = Math.round((high - low) / cost.steps()[range]); k >= 0; k--) {
            point[range] = Math.min(high, low + k * cost.steps()[range]);
            least = Math.min(least, leastOfEveryPoint(cost, point, range + 1));
        }
        return least;
    }

    private static void assertFindsTheLeastOfEveryPoint(Problem problem) {
        Objective cost = ENGINE.objective(problem, "s");
        assertThat(least(problem))
                .isCloseTo(leastOfEveryPoint(cost, new double[cost.names().size()], 0), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 100000*((x - 0.13)^2 + 3*(y - x^2 - 0.8)^2)                  | a start far above the least
            1 + 100*(2*y - 0.5 - (2*x - 0.5)^2)^2 + (1.5 - 2*x)^2            | Rosenbrock's valley
            1 + 5*abs(x - 0.37) + 3*abs(y - 0.81)                            | two kinks
            1 + 5*abs(y - 0.6*x - 0.1) + (x - 0.8)^2                         | a kinked ridge along no axis
            1 + sqrt(x) + (y - 0.3)^2                                        | a cusp on a bound
            min(2 + (x - 0.5)^2 + (y - 0.5)^2, 1 + 30*((x - 0.9)^2 + (y - 0.1)^2)) | a start in the wrong basin
            """)
    void formulaWhoseLeastIsOneIsMinimised(String formula, String shape) {
        assertThat(leastOfFormula(SQUARE, formula)).as(shape).isCloseTo(1, withinPercentage(1e-3));
    }

    @Test
    void costOfZeroIsReached() {
        assertThat(leastOfFormula(SQUARE, "x + (1 - y)")).isZero();
    }

    @Test
    void zoneThatPaysOnlyWhereItStandsIsEmptied() { // H(t) = 0.13 t + 0.2267 t³, and one perfect visit halves the cover
        Problem problem = problem(
                "k1: {min: 0, max: 5}, k2: {min: 0, max: 5}, t: {min: 0, max: 5}, d: {min: 0, max: 1}",
                text(
                        "lifetime: {type: hazard, hazard: 0.13 + 0.6801*age^2}",
                        "period: 5",
                        "repair: 100, replacement: 541, maintenance: 80 + 131*degree^3",
                        "zones: [{until: k1}, {until: k2, first: replace}, {}], maintenance: [{at: t, action: d}]"));
        assertThat(least(problem))
                .isCloseTo(211 + 2 * 100 * (0.13 * 2.5 + 0.2267 * Math.pow(2.5, 3)), withinPercentage(1e-4));
    }

    @Test
    void secondIntervalIsLeastAtTheEdgeOfItsOwnTooth() { // one major visit at 3; any earlier, and a second would fit
        Problem problem = problem(
                "minor: {min: 0.3, max: 6}, major: {min: 0.8, max: 6}",
                text(
                        weibull(2.59, 3.14),
                        "period: 6",
                        "repair: 220, discountRate: 0.0503",
                        "maintenance: [{every: minor, action: 0.368, cost: 53}, {every: major, action: perfect, cost: 314}]"));
        assertThat(least(problem)).isLessThanOrEqualTo(least(problem.with("major", 3)) * (1 + 1e-6));
    }

    @ParameterizedTest
    @CsvSource({"every, 0.1, 0.1", "every, 0.5, 0.05", "atAge, 0.1, 0.1", "atAge, 0.5, 0.05"})
    void sawtoothOnGridsMatchesTryingEveryPoint(String trigger, double step, double degreeStep) {
        assertFindsTheLeastOfEveryPoint(problem(
                "x: {min: 0.5, max: 6, step: " + step + "}, d: {min: 0.2, max: 1, step: " + degreeStep + "}",
                text(
                        weibull(3, 2.1),
                        "period: 6",
                        "repair: 100, maintenance: 51 + 203*degree^2, discountRate: 0.08",
                        "maintenance: [{" + trigger + ": x, action: d}]")));
    }

    @Test
    void roundedToothIsSearchedBeyondItsEdge() {
        // The valley at 4.29 lies behind a hump, and a dearer one at 4.91 does not.
        Problem machine = Problem.parse("""
                version: 1
                parameters: {a: {min: 2, max: 35}}
                system:
                  type: quasiRenewal
                  lifetime: {type: weibull, shape: 3.1, scale: 10}
                  repairTime: {type: exponential, mean: 0.95}
                  maintenanceTime: {type: gamma, shape: 7.8, scale: 0.029}
                  ratio: 1
                  maintenanceAge: a
                warranty: {period: 35}
                costs: {repair: 100, maintenance: 15, downtime: 6.8}
                """);
        assertThat(ENGINE.optimise(machine).get(0).expectedCost().value())
                .isLessThanOrEqualTo(ENGINE.evaluate(machine.with("a", 4.29))
                        .get(0)
                        .expectedCost()
                        .value());
    }

    @Test
    void levelsOfServiceMatchTryingEveryPoint() {
        String[] ranges = new String[5];
        String[] visits = new String[ranges.length];
        Arrays.setAll(ranges, i -> "v" + i + ": {min: 0, max: 4, step: 1}");
        Arrays.setAll(visits, i -> "{at: " + (i + 1) + "*5/6, action: v" + i + "/4}");
        assertFindsTheLeastOfEveryPoint(problem(
                String.join(", ", ranges),
                text(
                        weibull(3.54, 1.84),
                        "period: 5",
                        "repair: 150, maintenance: 'if(degree > 0, 53, 0) + 143*degree^2'",
                        "maintenance: [" + String.join(", ", visits) + "]")));
    }
}
