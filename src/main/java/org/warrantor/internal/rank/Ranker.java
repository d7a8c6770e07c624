package org.warrantor.internal.rank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.rank.DecisionMatrix.Alternative;
import org.warrantor.internal.rank.Preferences.Method;

/**
 * Runs the chosen methods and joins their ranks into one order. It first sorts the alternatives by their values, so
 * that not even rounding depends on the order of the rows.
 */
public final class Ranker {
    private final DecisionMatrix given;
    private final int size;

    /** The index in the given matrix of each sorted alternative. */
    private final List<Integer> origin = new ArrayList<>();

    private final Weighted matrix;
    private final Map<String, double[]> scores = new LinkedHashMap<>();
    private final Map<String, double[]> ranks = new LinkedHashMap<>();
    private final Map<String, Double> thresholds = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    /** The weights are those of the matrix's criteria; see {@link Preferences#weightsOf}. */
    public static Ranked rank(DecisionMatrix matrix, Preferences preferences) {
        Ranker ranker = new Ranker(matrix, preferences.entropy());
        for (Method method : Method.values()) {
            if (preferences.methods().contains(method)) {
                ranker.run(method, preferences);
            }
        }
        return ranker.ranked();
    }

    private Ranker(DecisionMatrix given, boolean entropy) {
        this.given = given;
        this.size = given.alternatives().size();
        for (int i = 0; i < size; i++) {
            origin.add(i);
        }
        origin.sort((k, l) ->
                compare(given.alternatives().get(k), given.alternatives().get(l)));
        List<Alternative> sorted =
                origin.stream().map(given.alternatives()::get).toList();
        this.matrix = new Weighted(new DecisionMatrix(given.criteria(), sorted, given.place()), entropy);
    }

    private static int compare(Alternative one, Alternative other) {
        return Arrays.compare(
                one.values().toArray(new Double[0]), other.values().toArray(new Double[0]));
    }

    private void run(Method method, Preferences preferences) {
        switch (method) {
            case DOMINANCE -> {} // always marked, and never a vote
            case SAW -> vote(method, WeightedSum.scores(matrix, notes), 1);
            case ASSIGNMENT -> vote(method, new Assignment(matrix).places(notes), -1);
            case ELECTRE -> {
                Electre electre =
                        new Electre(matrix, preferences.concordanceThreshold(), preferences.discordanceThreshold());
                thresholds.put("concordanceThreshold", electre.concordanceThreshold);
                thresholds.put("discordanceThreshold", electre.discordanceThreshold);
                vote(method, electre.levels(notes), -1);
            }
            case TOPSIS -> vote(method, new Topsis(matrix).closeness(), 1);
        }
    }

    /** The sign is 1 if a higher score is better. */
    private void vote(Method method, double[] score, int sign) {
        List<Integer> order = new ArrayList<>(origin);
        order.sort((k, l) -> Double.compare(sign * score[l], sign * score[k]));
        double[] rank = new double[size];
        for (int from = 0, to = 1; from < size; from = to++) {
            while (to < size && Math.abs(score[order.get(to)] - score[order.get(to - 1)]) <= Weighted.SLACK) {
                to++;
            }
            for (int i : order.subList(from, to)) {
                rank[i] = (from + 1 + to) / 2.0;
            }
        }
        scores.put(Titles.word(method), score);
        ranks.put(Titles.word(method), rank);
    }

    /** Takes, again and again, the best of those that no remaining alternative dominates; all of them, if they tie. */
    private Ranked ranked() {
        BitSet[] dominators = Reach.noSteps(size);
        double[] sums = new double[size];
        double[] squares = new double[size]; // of halves, so exact; for equal sums they order the deviations
        for (int l = 0; l < size; l++) {
            for (int k = 0; k < size; k++) {
                dominators[l].set(k, matrix.dominates(k, l));
            }
            for (double[] rank : ranks.values()) {
                sums[l] += rank[l];
                squares[l] += rank[l] * rank[l];
            }
        }
        Comparator<Integer> merit = (k, l) ->
                sums[k] != sums[l] ? Double.compare(sums[k], sums[l]) : Double.compare(squares[k], squares[l]);
        BitSet remaining = new BitSet();
        remaining.set(0, size);
        List<Placing> placings = new ArrayList<>();
        while (!remaining.isEmpty()) {
            List<Integer> free = new ArrayList<>();
            for (int i = remaining.nextSetBit(0); i >= 0; i = remaining.nextSetBit(i + 1)) {
                if (!dominators[i].intersects(remaining)) {
                    free.add(i);
                }
            }
            int best = Collections.min(free, merit);
            free.removeIf(i -> merit.compare(i, best) != 0);
            free.sort(Comparator.comparing(origin::get));
            double rank = placings.size() + (free.size() + 1) / 2.0;
            for (int i : free) {
                placings.add(placing(i, dominators[i], sums[i], squares[i], rank, free.size() > 1));
                remaining.clear(i);
            }
        }
        Map<String, Double> weights = new LinkedHashMap<>();
        for (int j = 0; j < matrix.weights.length; j++) {
            weights.put(given.criteria().get(j).name(), matrix.weights[j]);
        }
        return new Ranked(
                given,
                List.copyOf(placings),
                Collections.unmodifiableMap(weights),
                Collections.unmodifiableMap(thresholds),
                List.copyOf(notes));
    }

    private Placing placing(int i, BitSet dominators, double sum, double squares, double rank, boolean tied) {
        int votes = ranks.size();
        return new Placing(
                origin.get(i),
                name(i),
                dominators.stream().mapToObj(this::name).sorted().toList(),
                of(i, scores),
                of(i, ranks),
                sum / votes,
                votes == 1 ? 0 : Math.sqrt((votes * squares - sum * sum) / (votes * (votes - 1.0))),
                rank,
                tied);
    }

    private String name(int i) {
        return given.alternatives().get(origin.get(i)).name();
    }

    private static Map<String, Double> of(int i, Map<String, double[]> byMethod) {
        Map<String, Double> own = new LinkedHashMap<>();
        byMethod.forEach((method, values) -> own.put(method, values[i]));
        return Collections.unmodifiableMap(own);
    }
}
