package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;
import static org.warrantor.Fixtures.problem;
import static org.warrantor.Fixtures.weibull;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.warrantor.RuleFollower.Event;
import org.warrantor.RuleFollower.Model;
import org.warrantor.RuleFollower.Outlay;
import org.warrantor.result.BestRule;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

class BestRuleTest {
    private static final Warrantor ROUGH = Fixtures.engine(Options.Method.AUTO, 2e-3);
    private static final int UNITS = 60_000;
    private static final int ANY = Integer.MAX_VALUE;

    /** The most that is lost by following the nearest decision, as a share of the cost. */
    private static final double GRID_LOSS = 4e-3;

    private static BestRule best(String product, String warranty, String costs) {
        return ENGINE.bestRule(problem(product, warranty, costs, ""));
    }

    private static void assertCovers(Estimate estimate, double truth) {
        assertThat(estimate.value()).isCloseTo(truth, within(estimate.error()));
        assertThat(estimate.error()).isLessThanOrEqualTo(1e-4 * estimate.value());
    }

    private static double cube(double x) {
        return x * x * x;
    }

    private static Model cubic(double scale, double cover, int maxClaims, Outlay payment) {
        return new Model((age, delay) -> cube(age / scale), 0, cover, maxClaims, payment);
    }

    /** Repair costs 100 + 400 δ², and replacement 350. */
    private static double usual(Event event, double degree) {
        return event == Event.VISIT ? 0 : event == Event.REPAIR ? 100 + 400 * degree * degree : 350;
    }

    static Stream<Arguments> models() {
        String costs = "repair: 100 + 400*degree^2, replacement: 350";
        String cubic = weibull(3, 2);
        return Stream.of(
                Arguments.of(
                        cubic,
                        "period: 5",
                        costs,
                        cubic(2, 5, ANY, (event, time, age, degree) -> usual(event, degree))),
                Arguments.of(
                        cubic + ", repairModel: kijima1",
                        "period: 4",
                        costs,
                        cubic(2, 4, ANY, (event, time, age, degree) -> usual(event, degree))),
                Arguments.of(
                        cubic,
                        "period: 5",
                        costs + ", discountRate: 0.3",
                        cubic(2, 5, ANY, (event, time, age, degree) -> Math.exp(-0.3 * time) * usual(event, degree))),
                Arguments.of(
                        cubic,
                        "period: 5, maxClaims: 3",
                        costs,
                        cubic(2, 5, 3, (event, time, age, degree) -> usual(event, degree))),
                Arguments.of(
                        cubic,
                        "period: 5, terms: [{until: 2, type: freeRepair, deductible: 60}, {type: proRata}]",
                        costs,
                        cubic(
                                2,
                                5,
                                ANY,
                                (event, time, age, degree) -> time < 2
                                        ? Math.max(0, usual(event, degree) - 60)
                                        : (5 - time) / 3 * usual(event, degree))),
                Arguments.of(
                        cubic,
                        "period: 5",
                        costs + ", maintenance: 40 + 120*degree^2",
                        cubic(
                                2,
                                5,
                                ANY,
                                (event, time, age, degree) ->
                                        event == Event.VISIT ? 40 + 120 * degree * degree : usual(event, degree))),
                Arguments.of(
                        "repairModel: bathtub, lifetime: {type: bathtub, baseRate: 0.2, early: {until: 1, coefficient: 3, shape: 3},"
                                + " wearOut: {from: 2, coefficient: 0.9, shape: 3}}",
                        "period: 5",
                        "repair: 100 + 100*degree*abs(age - 1)",
                        new Model(
                                (age, delay) -> 0.2 * age
                                        - cube(Math.max(0, 1 - age))
                                        + 0.3 * cube(Math.max(0, age - 2 - delay)),
                                1,
                                5,
                                ANY,
                                (event, time, age, degree) ->
                                        event == Event.VISIT ? 0 : 100 + 100 * degree * Math.abs(age - 1))));
    }

    @ParameterizedTest
    @MethodSource("models")
    void simulatingTheRuleGivesItsCost(String product, String warranty, String costs, Model model) {
        BestRule rule = ROUGH.bestRule(problem(product, warranty, costs, ""));
        SummaryStatistics simulated = RuleFollower.costs(rule.decisions(), model, UNITS);
        assertSimulated(rule, simulated.getMean(), simulated.getVariance());
    }

    @Test
    void simulatingTheRuleOfEachUsageRateGivesItsCost() {
        BestRule rule = best(
                "usageRate: {type: discrete, values: [0.8, 2], weights: [0.7, 0.3]}, lifetime: {type: weibull, shape: 3, scale: 2/sqrt(usageRate)}",
                "period: 5, usageLimit: 6",
                "repair: 100 + 400*degree^2, replacement: 350");
        double mean = 0;
        double variance = 0;
        for (double rate : new double[] {0.8, 2}) {
            SummaryStatistics simulated = RuleFollower.costs(
                    rule.decisions().stream()
                            .filter(decision -> decision.usageRate() == rate)
                            .toList(),
                    cubic(
                            2 / Math.sqrt(rate),
                            Math.min(5, 6 / rate),
                            ANY,
                            (event, time, age, degree) -> usual(event, degree)),
                    UNITS);
            double weight = rate < 1 ? 0.7 : 0.3;
            mean += weight * simulated.getMean();
            variance += weight * weight * simulated.getVariance();
        }
        assertSimulated(rule, mean, variance);
    }

    private static void assertSimulated(BestRule rule, double mean, double variance) {
        double cost = rule.expectedCost().value();
        double errors = 3.5 * Math.sqrt(variance / UNITS) + rule.expectedCost().error();
        assertThat(mean).isBetween(cost - errors, cost * (1 + GRID_LOSS) + errors);
    }

    /** From an independent dynamic programme on a fixed grid, good to about 1e-4. */
    @ParameterizedTest
    @CsvSource({
        "gearbox, 771.002",
        "kijima-2, 666.989",
        "many-zones, 1495.63",
        "compressor, 742.477",
        "vehicle, 0.475648",
        "bathtub-strategy-2, 18.4096"
    })
    void examplesHaveTheirKnownCostAndAWorkshopRuleWithinTwoPerCent(String name, double known) {
        BestRule rule = ENGINE.bestRule(example(name, null));
        assertThat(rule.precisionReached()).isTrue();
        assertThat(rule.expectedCost().value())
                .isCloseTo(known, within(1e-4 * known + rule.expectedCost().error()));
        Estimate gap = rule.workshopRule().orElseThrow().gap();
        assertThat(gap.value()).isBetween(-gap.error(), 0.02 * known);
    }

    /** 100 H(5), where H(t) = (t / 2)^shape. */
    @ParameterizedTest
    @CsvSource({"kijima2, 3", "kijima1, 3", "brownProschan, 3", "kijima2, 0.6"})
    void ifOnlyMinimalRepairIsWorthItsPriceThatIsTheBestRule(String model, double shape) {
        BestRule rule = best(
                weibull(shape, 2) + ", repairModel: " + model,
                "period: 5",
                "repair: 100 + 1e5*degree, replacement: 1e5, maintenance: 1e5");
        assertCovers(rule.expectedCost(), 100 * Math.pow(2.5, shape));
        assertThat(rule.decisions())
                .allMatch(decision -> decision.action().equals("minimal")
                        && decision.maintenance().equals("none"));
        assertThat(rule.workshopRule().orElseThrow().yaml())
                .isEqualTo("- name: workshop rule\n  zones:\n    - {all: minimal}\n");
    }

    /** The renewal function of an Erlang law of two stages of rate 1 is t/2 − (1 − e^(−2t))/4. */
    @ParameterizedTest
    @ValueSource(strings = {"repair: 100", "replacement: 100", "repair: 200, replacement: 100"})
    void ifRenewalCostsNoMoreTheCostIsThatOfTheRenewalFunction(String costs) {
        Problem problem = problem(
                "lifetime: {type: gamma, shape: 2, rate: 1}",
                "period: 6",
                costs,
                costs.contains("replacement") ? "zones: [{all: replace}]" : "");
        assertCovers(ENGINE.bestRule(problem).expectedCost(), 100 * (3 + Math.expm1(-12) / 4));
    }

    /** The mean of 100 × 0.5 × min(3, 3/r) over a rate that is uniform on [0.5, 2]. */
    @Test
    void theMeanOverAUsageRateIsTakenAcrossItsKink() {
        assertCovers(
                best(
                                "usageRate: {type: uniform, min: 0.5, max: 2}, lifetime: {type: exponential, rate: 0.5}",
                                "period: 3, usageLimit: 3",
                                "repair: 100 + 50*degree")
                        .expectedCost(),
                50 * (1.5 + 3 * Math.log(2)) / 1.5);
    }

    @Test
    void aRebateLeavesNothingToChoose() { // 300 F(3)
        BestRule rule =
                best(weibull(2, 4), "period: 3, renewing: true, terms: [{type: rebate, refund: 300}]", "repair: 100");
        assertCovers(rule.expectedCost(), -300 * Math.expm1(-0.5625));
        assertThat(rule.decisions()).allMatch(decision -> decision.action().equals("refund"));
    }

    @Test
    void onlyTheShareThatCanFailCosts() { // 0.2 × 100 H(5)
        assertCovers(
                best(
                                "lifetime: {type: weibull, shape: 3, scale: 2, fraction: 0.2}",
                                "period: 5",
                                "repair: 100 + 1e5*degree")
                        .expectedCost(),
                312.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gearbox", "kijima-2", "compressor", "used-machine", "brown-proschan", "battery-pro-rata"})
    void theErrorCoversAMuchFinerRun(String name) {
        Estimate fine = Fixtures.engine(Options.Method.AUTO, 2e-5)
                .bestRule(example(name, null))
                .expectedCost();
        Estimate rough = ROUGH.bestRule(example(name, null)).expectedCost();
        assertThat(rough.value()).isCloseTo(fine.value(), within(rough.error()));
    }

    static IntStream seeds() {
        return IntStream.range(0, 12);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noOptimisedStrategyBeatsIt(int seed) {
        Random random = new Random(31 + seed);
        String text = """
                version: 1
                parameters: {a: {min: 0, max: 4}, b: {min: 0, max: 4}, d: {min: 0, max: 1}}
                product: {lifetime: {type: weibull, shape: %s, scale: %s}, repairModel: %s, initialAge: %s}
                warranty: {period: 4}
                costs: {repair: 100 + %s*degree^%s, replacement: %s, maintenance: %s + 200*degree^2, discountRate: %s}
                strategies:
                  - {name: overhaul, zones: [{until: a}, {until: b, first: d}, {}]}
                  - {name: replace, zones: [{until: a}, {until: b, first: replace}, {}]}
                  - {name: visit, maintenance: [{at: a, action: d}]}
                  - {name: exchange, maintenance: [{at: a, action: replace}]}
                """.formatted(
                        0.8 + 2.5 * random.nextDouble(),
                        1.8 + 2 * random.nextDouble(),
                        seed % 3 == 0 ? "kijima1" : "kijima2",
                        seed % 4 == 0 ? 0.5 : 0,
                        50 + random.nextInt(400),
                        0.5 + random.nextInt(4) / 2.0,
                        150 + random.nextInt(400),
                        20 + random.nextInt(200),
                        0.1 * random.nextInt(2));
        Warrantor engine = Fixtures.engine(Options.Method.AUTO, 5e-3);
        Estimate least = ROUGH.bestRule(Problem.parse(text)).expectedCost();
        for (Evaluation optimum : engine.optimise(Problem.parse(text))) {
            assertNotBelow(optimum, least, text);
        }
    }

    private static void assertNotBelow(Evaluation strategy, Estimate least, String text) {
        double errors = (strategy.method().equals("simulation") ? 4 : 1)
                        * strategy.expectedCost().error()
                + least.error();
        assertThat(strategy.expectedCost().value())
                .as("%s in%n%s", strategy.strategy(), text)
                .isGreaterThanOrEqualTo(least.value() - errors);
    }

    /** The workshop rule is the hardest strategy to beat, and the evaluators price it by methods of their own. */
    @Test
    void acrossTheGrammarNoStrategyBeatsItAndTheWorkshopRuleCostsWhatItSays() {
        Warrantor engine = Fixtures.engine(Options.Method.AUTO, 0.01);
        int solved = 0;
        for (int seed = 0; seed < 30; seed++) {
            String text = RandomProblems.any(seed);
            BestRule rule;
            try {
                rule = engine.bestRule(Problem.parse(text));
            } catch (InputException e) {
                assertThat(e.reason()).startsWith("there is no best rule").doesNotContain("limit on work");
                continue;
            }
            solved++;
            BestRule.WorkshopRule workshop = rule.workshopRule().orElseThrow();
            Problem both = Problem.parse(text + workshop.yaml().indent(2));
            Evaluation followed = engine.evaluate(both, "workshop rule");
            assertNotBelow(followed, rule.expectedCost(), text);
            if (!text.contains("atAge")) { // which may be drawn with an action that does not lower the age
                assertNotBelow(engine.evaluate(both, "drawn"), rule.expectedCost(), text);
            }
            Estimate evaluated = followed.expectedCost();
            assertThat(workshop.expectedCost().value())
                    .as(text)
                    .isCloseTo(evaluated.value(), within(workshop.expectedCost().error() + 4 * evaluated.error()));
            assertThat(workshop.yaml().lines().filter(line -> line.contains("all:")))
                    .hasSizeBetween(1, 5);
        }
        assertThat(solved).isGreaterThan(12);
    }

    /** The part ages by the calendar, so a visit is wasted on those whose cover ends early. */
    @Test
    void aVisitMayBeForLightUsersAlone() {
        BestRule rule = ROUGH.bestRule(problem(
                "usageRate: {type: discrete, values: [1, 3]}, " + weibull(3, 3),
                "period: 6, usageLimit: 6",
                "repair: 100 + 1e4*degree, maintenance: 150",
                ""));
        BestRule.WorkshopRule workshop = rule.workshopRule().orElseThrow();
        assertThat(workshop.yaml()).contains("usageRate < 2");
        // Half have one visit at time 3 and so 2 H(3) failures; half have H(2).
        assertThat(workshop.expectedCost().value()).isCloseTo((350 + 800 / 27.0) / 2, within(0.1));
    }

    @Test
    void aCoverOfManyLivesStillGetsAGoodWorkshopRule() {
        BestRule rule = ROUGH.bestRule(problem(weibull(3, 2), "period: 100", "repair: 100 + 400*degree^2", ""));
        assertThat(rule.workshopRule().orElseThrow().gap().value())
                .isLessThan(0.02 * rule.expectedCost().value());
    }

    @Test
    void aChangeOfUnitsChangesNothing() {
        Estimate years = best(weibull(3, 2), "period: 5", "repair: 100 + 400*degree^2, discountRate: 0.1")
                .expectedCost();
        Estimate other = best(weibull(3, 2e6), "period: 5e6", "repair: 1e-7 + 4e-7*degree^2, discountRate: 1e-7")
                .expectedCost();
        assertThat(1e9 * other.value()).isCloseTo(years.value(), within(years.error()));
    }

    @ParameterizedTest
    @CsvSource({
        "bivariate-weibull, under a joint law",
        "battery-renewing, a renewing warranty has no last day",
        "intensity-reduction, the repair model intensityReduction",
        "quasi-renewal, the repair model quasiRenewal",
        "lemon, in a mixture",
        "twin-pumps, a system with downtime"
    })
    void whereItCannotApplyItSaysWhy(String name, String reason) {
        assertThatThrownBy(() -> ENGINE.bestRule(example(name, null)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("there is no best rule", reason);
    }

    @Test
    void whatQualifiesTheBoundIsNoted() {
        String text = Fixtures.text(
                weibull(3, 2),
                "period: years",
                "repair: 100 + 400*degree^2, maintenance: 900*degree",
                "maintenance: [{at: 1, action: perfect, cost: 5}]");
        BestRule rule = ROUGH.bestRule(Problem.parse(
                text + "parameters: {years: {min: 1, max: 5, value: 2}}\nconstraints: [expectedFailures < 9]"));
        assertThat(String.join("\n", rule.notes()))
                .contains("ignores the constraints", "a cost of its own", "'years' is held at its value of 2");
    }
}
