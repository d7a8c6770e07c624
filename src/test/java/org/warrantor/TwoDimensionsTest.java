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

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.result.Evaluation;
import org.warrantor.result.UsageBand;

class TwoDimensionsTest {
    private static final String MINIMAL = "zones: [{}]";
    private static final String ACCELERATED = "lifetime: {type: weibull, shape: 2.5, scale: 3/usageRate}, usageRate: ";
    private static final String UNIFORM = "{type: uniform, min: 0.5, max: 2}";
    private static final String JOINT =
            "lifetime: {type: gumbelBarnett, theta: 0.7, time: {type: weibull, shape: 1.4, scale: 2}, usage: {type: weibull, shape: 1.5, scale: 1.75}}";

    private static void assertSame(Problem one, Problem other) {
        Evaluation a = ENGINE.evaluate(one, "s");
        Evaluation b = ENGINE.evaluate(other, "s");
        assertThat(a.expectedCost().value())
                .isCloseTo(
                        b.expectedCost().value(),
                        within(a.expectedCost().error() + b.expectedCost().error()));
        assertThat(a.expectedFailures().value())
                .isCloseTo(
                        b.expectedFailures().value(),
                        within(a.expectedFailures().error()
                                + b.expectedFailures().error()));
    }

    @Test
    void oneRateGivesTheOneDimensionalAnswer() {
        assertSame(
                problem(
                        ACCELERATED + "{type: discrete, values: [2]}",
                        "period: 4, usageLimit: 6",
                        COSTS,
                        "zones: [{until: 3, untilUsage: 2}, {all: 0.6}], maintenance: [{everyUsage: 2.4, action: 0.5}]"),
                problem(
                        weibull(2.5, 1.5),
                        "period: 3",
                        COSTS,
                        "zones: [{until: 1}, {all: 0.6}], maintenance: [{every: 1.2, action: 0.5}]"));
    }

    @Test
    void hugeUsageLimitChangesNothing() {
        String strategy = "zones: [{until: 1}, {first: replace}]";
        assertSame(
                problem(
                        weibull(2.5, 2) + ", usageRate: {type: lognormal, mu: 0, sigma: 1}",
                        "period: 3, usageLimit: 1e12",
                        COSTS,
                        strategy),
                problem(weibull(2.5, 2), "period: 3", COSTS, strategy));
        assertSame(
                problem(JOINT, "period: 3, usageLimit: 1e12", COSTS, strategy),
                problem(JOINT, "period: 3", COSTS, strategy));
    }

    @ParameterizedTest
    @ValueSource(strings = {ACCELERATED + UNIFORM, JOINT})
    void largerRegionsHoldMoreFailures(String product) {
        List<Double> failures = new ArrayList<>();
        for (String region :
                List.of("triangle", "{type: stepped, minPeriod: 2.5, minUsage: 2.5}", "rectangle", "lShape")) {
            failures.add(ENGINE.evaluate(
                            problem(
                                    product,
                                    "period: 3, usageLimit: 3, region: " + region,
                                    COSTS,
                                    "zones: [{first: 0.5}]"),
                            "s")
                    .expectedFailures()
                    .value());
        }
        assertThat(failures).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void kilometresOrThousandsGiveTheSameAnswer() {
        String text = Fixtures.text(
                "lifetime: {type: weibull, shape: 2.2, scale: 2.5*(60*U/usageRate)^1.2}, usageRate: {type: gamma, shape: 5, scale: 12*U}",
                "period: 4, usageLimit: 250*U, terms: [{until: 1, untilUsage: 50*U, type: freeRepair}, {type: proRata}]",
                COSTS,
                "zones: [{until: 2, untilUsage: 90*U}, {first: 0.7}], maintenance: [{every: 1.5, everyUsage: 70*U, action: 0.5}]");
        Problem thousands = Problem.parse(text + "parameters: {U: 1}");
        assertSame(thousands, thousands.with("U", 1000));
    }

    @Test
    void longTailIsFollowedToTheEnd() { // E[r²] = exp(2σ²), most of which comes from one customer in 10,000
        Evaluation result = ENGINE.evaluate(
                problem(
                        "lifetime: {type: weibull, shape: 2, scale: 1/usageRate}, usageRate: {type: lognormal, mu: 0, sigma: 2}",
                        "period: 1",
                        COSTS,
                        MINIMAL),
                "s");
        assertThat(result.precisionReached()).isTrue();
        assertCovers(result, result.expectedFailures(), Math.exp(8));
    }

    @Test
    void slowCustomersOfAnLShapeAreFollowedToTheEnd() { // E[max(1, 1/r)^0.9] for r uniform on (0, 2)
        Evaluation result = ENGINE.evaluate(
                problem(
                        weibull(0.9, 1) + ", usageRate: {type: uniform, min: 0, max: 2}",
                        "period: 1, usageLimit: 1, region: lShape",
                        COSTS,
                        MINIMAL),
                "s");
        assertCovers(result, result.expectedFailures(), 5.5);
    }

    @Test
    void jumpsAndKinksInTheRateAreSplitAt() {
        String poisson = "lifetime: {type: exponential, rate: \"if(usageRate > 1.9987, 3, 1)\"}, usageRate: " + UNIFORM;
        double failures = 2 * (1 + 2 * 0.0013 / 1.5);
        double visited = (2 - 1.003) / 1.5; // the visit at 2.006 / r falls within the period if r > 1.003
        assertBoth(
                problem(poisson, "period: 2", COSTS, "maintenance: [{at: 2.006/usageRate, action: 0.5}]"),
                100 * failures + 30 * visited,
                failures);
        assertBoth(
                problem(poisson, "period: 2", COSTS, "maintenance: [{atUsage: 2.006, action: 0.5}]"),
                100 * failures + 30 * visited,
                failures);
    }

    @Test
    void proRataEndsWhereTheCustomersCoverEnds() {
        double length = (0.5 + Math.log(2)) / 1.5; // E[min(1, 1/r)]
        assertBoth(
                problem(
                        weibull(1, 1) + ", usageRate: " + UNIFORM,
                        "period: 1, usageLimit: 1, terms: [{type: proRata}]",
                        COSTS,
                        MINIMAL),
                50 * length,
                length);
    }

    @Test
    void bandsSayWhoCostsMostAndWhatEndsTheirCover() {
        Problem problem =
                problem(weibull(1, 1) + ", usageRate: " + UNIFORM, "period: 1, usageLimit: 1", COSTS, MINIMAL);
        for (Evaluation result : List.of(
                ENGINE.evaluate(problem, "s"),
                Fixtures.engine(Options.Method.SIMULATION, 3e-3).evaluate(problem, "s"))) {
            assertThat(result.usageBands().stream()
                            .mapToDouble(UsageBand::share)
                            .sum())
                    .isCloseTo(1, within(1e-12));
            assertThat(result.usageBands()).hasSizeGreaterThan(4).allSatisfy(band -> {
                assertThat(band.endedBy()).isEqualTo(band.to() <= 1 ? "period" : "usageLimit");
                assertCovers(
                        result,
                        band.expectedFailures(),
                        integral(r -> Math.min(1, 1 / r), band.from(), band.to()) / (band.to() - band.from()));
            });
        }
    }

    @Test
    void jointLawWithNoUsageLimitAndNoCouplingIsItsTimeMargin() {
        String product = JOINT.replace("0.7", "0") + ", repairModel: kijima1";
        String strategy = "zones: [{all: 0.5}], maintenance: [{every: 1.5, action: 0.8}]";
        Evaluation margin =
                ENGINE.evaluate(problem(weibull(1.4, 2) + ", repairModel: kijima1", "period: 4", COSTS, strategy), "s");
        assertBoth(
                problem(product, "period: 4", COSTS, strategy),
                margin.expectedCost().value(),
                margin.expectedFailures().value());
    }

    @ParameterizedTest
    @ValueSource(strings = {"kijima1", "kijima2"})
    void usageDegreeActsOnTheUsageMargin(String model) {
        String product = JOINT.replace("0.7", "0") + ", repairModel: " + model;
        double failures = ENGINE.evaluate(
                        problem(
                                weibull(1.5, 1.75) + ", repairModel: " + model,
                                "period: 4",
                                COSTS,
                                "zones: [{all: 0.3}]"),
                        "s")
                .expectedFailures()
                .value();
        assertBoth(
                problem(
                        product,
                        "period: 1e9, usageLimit: 4",
                        "repair: 100*usageDegree",
                        "zones: [{all: {degree: 0.9, usageDegree: 0.3}}]"),
                30 * failures,
                failures);
    }
}
