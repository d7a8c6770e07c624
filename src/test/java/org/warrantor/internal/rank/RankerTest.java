package org.warrantor.internal.rank;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.rank.Criterion.Goal;
import org.warrantor.internal.rank.Criterion.Scaling;
import org.warrantor.internal.rank.DecisionMatrix.Alternative;

class RankerTest {
    private static final Place HERE = Place.of("test");

    private static DecisionMatrix matrix(String values, String goals, String scalings, String weights) {
        List<Criterion> criteria = new ArrayList<>();
        for (String goal : goals.split(" ", -1)) {
            int j = criteria.size();
            criteria.add(new Criterion(
                    "c" + j,
                    Goal.parse(goal, HERE),
                    Double.parseDouble(weights.split(" ", -1)[j]),
                    scalings == null ? Scaling.RATIO : Scaling.parse(scalings.split(" ", -1)[j], HERE)));
        }
        List<Alternative> alternatives = new ArrayList<>();
        for (String row : values.split("\\|", -1)) {
            alternatives.add(new Alternative(
                    "a" + alternatives.size(),
                    Stream.of(row.split(" ")).map(Double::valueOf).toList()));
        }
        return new DecisionMatrix(criteria, alternatives, HERE);
    }

    private static DecisionMatrix random(Random random, int size, int levels) {
        List<Criterion> criteria = IntStream.range(0, 1 + random.nextInt(4))
                .mapToObj(j -> new Criterion(
                        "c" + j, random.nextBoolean() ? Goal.MIN : Goal.MAX, 1 + random.nextInt(3), Scaling.RATIO))
                .toList();
        List<Alternative> alternatives = IntStream.range(0, size)
                .mapToObj(i -> new Alternative(
                        "a" + i,
                        criteria.stream()
                                .map(c -> (random.nextInt(levels) - 1) * 0.1)
                                .toList()))
                .toList();
        return new DecisionMatrix(criteria, alternatives, HERE);
    }

    /** McCahon's chapter 5 with its errata corrected, and edge cases, from an independent calculation. */
    @ParameterizedTest
    @CsvFileSource(resources = "/decision-ranking.csv", numLinesToSkip = 1)
    void referenceValuesAreMet(
            String quantity,
            String values,
            String goals,
            String scalings,
            String weights,
            boolean entropy,
            double concordance,
            double discordance,
            int k,
            int l,
            double expected,
            double tolerance) {
        DecisionMatrix matrix = matrix(values, goals, scalings, weights);
        Ranked ranked = Ranker.rank(
                matrix,
                new Preferences(
                        Preferences.DEFAULT.weights(),
                        Preferences.DEFAULT.methods(),
                        entropy,
                        concordance,
                        discordance));
        Weighted weighted = new Weighted(matrix, entropy);
        Electre electre = new Electre(weighted, concordance, discordance);
        int n = weighted.size;
        double actual = switch (quantity) {
            case "nonDominatedCount" ->
                (double) ranked.placings().stream().filter(p -> !p.dominated()).count();
            case "sawScore" -> ranked.placing(k).scores().get("saw");
            case "topsisCloseness" -> ranked.placing(k).scores().get("topsis");
            case "sawRank", "assignmentRank", "electreRank", "topsisRank" ->
                ranked.placing(k).ranks().get(quantity.replace("Rank", ""));
            case "meanRank" -> ranked.placing(k).meanRank();
            case "rankDeviation" -> ranked.placing(k).rankDeviation();
            case "overallPosition" -> ranked.placing(k).rank();
            case "entropyWeight" -> ranked.weights().get("c" + k);
            case "concordanceThreshold", "discordanceThreshold" ->
                ranked.thresholds().get(quantity);
            case "assignmentObjective" -> new Assignment(weighted).objective();
            case "concordance" -> electre.concordance(k, l);
            case "discordance" -> electre.discordance(k, l);
            case "outrankingCount" ->
                (double) IntStream.range(0, n * n)
                        .filter(i -> electre.outranks(i / n, i % n))
                        .count();
            case "distanceToIdeal" -> new Topsis(weighted).toIdeal[k];
            case "distanceToNegativeIdeal" -> new Topsis(weighted).toNegativeIdeal[k];
            default -> throw new AssertionError(quantity);
        };
        assertThat(actual).isCloseTo(expected, within(tolerance));
    }

    @Test
    void nothingDependsOnTheOrderOfRowsAndNoneIsAheadOfItsDominator() {
        Random random = new Random(3);
        for (int trial = 0; trial < 300; trial++) {
            DecisionMatrix matrix = random(random, 1 + random.nextInt(9), trial % 2 == 0 ? 4 : 50);
            List<Alternative> shuffled = new ArrayList<>(matrix.alternatives());
            Collections.shuffle(shuffled, random);
            Map<String, Placing> other = Ranker.rank(
                            new DecisionMatrix(matrix.criteria(), shuffled, HERE), Preferences.DEFAULT)
                    .placings()
                    .stream()
                    .collect(Collectors.toMap(Placing::name, p -> p));
            for (Placing placing : Ranker.rank(matrix, Preferences.DEFAULT).placings()) {
                Placing same = other.get(placing.name());
                assertThat(List.of(same.rank(), same.ranks(), same.scores(), same.dominatedBy()))
                        .isEqualTo(List.of(placing.rank(), placing.ranks(), placing.scores(), placing.dominatedBy()));
                assertThat(placing.dominatedBy())
                        .allMatch(name -> other.get(name).rank() < placing.rank());
            }
        }
    }

    @Test
    void assignmentAgreesWithEnumeration() {
        Random random = new Random(4);
        for (int trial = 0; trial < 400; trial++) {
            int n = 1 + random.nextInt(6);
            Assignment assignment = new Assignment(new Weighted(random(random, n, trial % 2 == 0 ? 3 : 100), false));
            List<int[]> orders = new ArrayList<>();
            permute(IntStream.range(0, n).toArray(), 0, orders);
            ToDoubleFunction<int[]> total = order -> IntStream.range(0, n)
                    .mapToDouble(i -> assignment.support[i][order[i]])
                    .sum();
            double best = orders.stream().mapToDouble(total).max().orElseThrow();
            orders.removeIf(order -> total.applyAsDouble(order) < best - 1e-12);
            assertThat(assignment.objective()).isCloseTo(best, within(1e-12));
            assertThat(assignment.places(new ArrayList<>()))
                    .containsExactly(IntStream.range(0, n)
                            .mapToObj(i -> orders.stream()
                                    .mapToInt(order -> order[i] + 1)
                                    .summaryStatistics())
                            .mapToDouble(places -> (places.getMin() + places.getMax()) / 2.0)
                            .toArray());
        }
    }

    private static void permute(int[] order, int from, List<int[]> orders) {
        if (from == order.length) {
            orders.add(order);
        }
        for (int i = from; i < order.length; i++) {
            int[] swapped = order.clone();
            swapped[from] = order[i];
            swapped[i] = order[from];
            permute(swapped, from + 1, orders);
        }
    }

    @Test
    void withAllTheWeightOnOneCriterionItsOrderIsTheOrder() {
        Ranked ranked = Ranker.rank(matrix("3 0|1 9|2 5|4 6", "min min", null, "1 0"), Preferences.DEFAULT);
        assertThat(ranked.placings()).extracting(Placing::name).containsExactly("a1", "a2", "a0", "a3");
        assertThat(ranked.placings()).extracting(Placing::dominated).containsExactly(false, false, false, true);
        assertThat(ranked.notes()).isEmpty();
    }

    @Test
    void theScaleOfACriterionChangesNothing() {
        Ranked plain = Ranker.rank(matrix("3 1|1 9|2 5", "min max", null, "2 1"), Preferences.DEFAULT);
        Ranked extreme =
                Ranker.rank(matrix("3e-200 1e99|1e-200 9e99|2e-200 5e99", "min max", null, "2 1"), Preferences.DEFAULT);
        assertThat(extreme.placing(2).scores().get("topsis"))
                .isCloseTo(plain.placing(2).scores().get("topsis"), within(1e-14));
    }
}
