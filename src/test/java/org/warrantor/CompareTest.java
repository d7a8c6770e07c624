package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.warrantor.result.Comparison;
import org.warrantor.result.Estimate;
import org.warrantor.result.InputException;

class CompareTest {
    /** Failures come at the rate 1 whatever is done, so each total is a price times a Poisson count of mean 4. */
    private static final String POISSON = """
            version: 1
            product: {lifetime: {type: exponential, rate: 1}}
            warranty: {period: 4}
            costs: {repair: 100 + 50*degree, replacement: 400}
            strategies:
            """.strip();

    private static final String PATCH = "\n  - {name: patch}";
    private static final String OVERHAUL = "\n  - {name: overhaul, zones: [{all: perfect}]}";
    private static final String REPLACE = "\n  - {name: replace, zones: [{all: replace}]}";

    private static Comparison compare(String text) {
        return ENGINE.compare(Problem.parse(text), Criteria.defaults());
    }

    private static List<String> order(Comparison comparison) {
        return comparison.entries().stream()
                .map(entry -> entry.evaluation().strategy())
                .toList();
    }

    private static void assertCovers(Estimate estimate, double truth, double errors) {
        assertThat(estimate.value()).isCloseTo(truth, within(errors * estimate.error()));
    }

    @Test
    void everyFigureMeetsItsClosedForm() {
        Comparison comparison = compare(POISSON + REPLACE + PATCH + OVERHAUL);
        assertThat(order(comparison)).containsExactly("patch", "overhaul", "replace");
        assertThat(comparison.choice()).containsExactly("patch");
        Comparison.Entry overhaul = comparison.entries().get(1);
        assertCovers(overhaul.evaluation().expectedCost(), 600, 1);
        assertCovers(overhaul.risk().orElseThrow(), 150 * Math.sqrt(4), 4);
        assertCovers(overhaul.saving().orElseThrow(), -200, 1);
        assertCovers(overhaul.bestRuleCost().orElseThrow(), 400, 1);
        assertCovers(overhaul.gap().orElseThrow(), 200, 1);
        assertThat(overhaul.standing().orElseThrow().dominatedBy()).containsExactly("patch");
    }

    @Test
    void theOrderOfTheStrategiesChangesNoRank() {
        assertThat(ranks(POISSON + PATCH + OVERHAUL + REPLACE)).isEqualTo(ranks(POISSON + REPLACE + OVERHAUL + PATCH));
    }

    private static Map<String, Map<String, Double>> ranks(String text) {
        return ENGINE
                .compare(
                        Problem.parse(text),
                        Criteria.defaults().weight("cost", 1).weight("risk", 2))
                .entries()
                .stream()
                .collect(Collectors.toMap(
                        entry -> entry.evaluation().strategy(),
                        entry -> entry.standing().orElseThrow().ranks()));
    }

    @Test
    void theCheapestLeadsUnlessWeightsSayOtherwise() {
        Problem gearbox = example("gearbox", null);
        Comparison byCost = ENGINE.compare(gearbox, Criteria.defaults());
        assertThat(order(byCost)).containsExactly("overhaul once", "replace once", "always patch", "always replace");
        assertThat(byCost.entries())
                .extracting(entry -> entry.standing().orElseThrow().dominated())
                .containsExactly(false, false, true, false);
        assertThat(ENGINE.compare(gearbox, Criteria.defaults().weight("failures", 1))
                        .choice())
                .containsExactly("always replace");
        assertThat(ENGINE.compare(gearbox, Criteria.defaults().weight("risk", 1))
                        .choice())
                .containsExactly("replace once");
    }

    @Test
    void strategiesThatDifferByLessThanTheirErrorsAreBothChosen() {
        String text = POISSON + PATCH + "\n  - {name: touch up, zones: [{all: 1e-4}]}" + REPLACE;
        assertThat(compare(text).choice()).containsExactly("patch");
        Comparison rough =
                Fixtures.engine(Options.Method.DETERMINISTIC, 1e-2).compare(Problem.parse(text), Criteria.defaults());
        assertThat(rough.choice()).containsExactly("patch", "touch up");
    }

    @Test
    void anInfiniteStrategyComesLastWithoutARank() {
        Comparison comparison = ENGINE.compare(example("battery-renewing", null), Criteria.defaults());
        assertThat(order(comparison)).containsExactly("recondition", "replace", "patch");
        assertThat(comparison.entries().get(2).evaluation().infinite()).isTrue();
        assertThat(comparison.entries().get(2).standing()).isEmpty();
        assertThat(comparison.entries()).allMatch(entry -> entry.gap().isEmpty());
        assertThat(comparison.notes()).anyMatch(note -> note.contains("no best rule") && note.contains("renewing"));
    }

    @Test
    void aStrategyThatBreaksAConstraintIsNeverChosen() {
        Comparison some = compare(POISSON + PATCH + REPLACE + "\nconstraints: [expectedCost >= 1000]");
        assertThat(some.choice()).containsExactly("replace");
        assertThat(some.entries().get(1).standing()).isEmpty();
        assertThat(compare(POISSON + PATCH + REPLACE + "\nconstraints: [expectedCost <= 1]")
                        .choice())
                .isEmpty();
    }

    @Test
    void aRangeOfTheWarrantyIsTheSameForAStrategyAndItsBestRule() {
        String text = POISSON.replace("period: 4", "period: years") + OVERHAUL
                + "\nparameters: {years: {min: 2, max: 5, value: 4}}";
        assertCovers(compare(text).entries().get(0).bestRuleCost().orElseThrow(), 200, 1);
    }

    @Test
    void aSystemIsSetAgainstItselfWithoutMaintenance() {
        Problem system = example("age-replacement", null);
        Comparison comparison = ENGINE.compare(system, Criteria.defaults());
        assertThat(order(comparison)).containsExactly("maintenance", "no maintenance");
        double bare = comparison.entries().get(1).evaluation().expectedCost().value();
        assertCovers(
                comparison.entries().get(0).saving().orElseThrow(),
                bare - ENGINE.optimise(system).get(0).expectedCost().value(),
                1);
        assertThat(comparison.entries())
                .allMatch(entry -> entry.risk().isEmpty() && entry.gap().isEmpty());
        assertThatThrownBy(() -> ENGINE.compare(system, Criteria.defaults().weight("risk", 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a system without a warranty");
    }
}
