package org.warrantor.internal.rank;

import java.util.List;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.rank.Criterion.Goal;
import org.warrantor.internal.rank.Criterion.Scaling;

/** Simple additive weighting: Σ w r, where r is a value scaled to lie between 0 and 1 with 1 the best. */
final class WeightedSum {
    private WeightedSum() {}

    static double[] scores(Weighted matrix, List<String> notes) {
        double[] scores = new double[matrix.size];
        for (int j = 0; j < matrix.weights.length; j++) {
            double[] scaled =
                    matrix.weights[j] > 0 ? scaled(matrix.criteria.get(j), matrix.values[j], notes) : new double[0];
            for (int i = 0; i < scaled.length; i++) {
                scores[i] += matrix.weights[j] * scaled[i];
            }
        }
        return scores;
    }

    private static double[] scaled(Criterion criterion, double[] values, List<String> notes) {
        double least = Weighted.least(values);
        double most = Weighted.most(values);
        boolean max = criterion.goal() == Goal.MAX;
        Scaling scaling = criterion.scaling();
        if (scaling == Scaling.RATIO && least < most && (max ? least < 0 : least <= 0)) {
            scaling = Scaling.RANGE;
            notes.add(Wording.quoted(criterion.name()) + " has " + (least < 0 ? "a negative value" : "a zero")
                    + ", so the weighted sum scales it by its range and not by ratios.");
        }
        double[] scaled = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            double x = values[i];
            scaled[i] = switch (scaling) {
                case NONE -> max ? x : 1 - x;
                case RANGE -> least == most ? 1 : (max ? x - least : most - x) / (most - least);
                case RATIO -> least == most ? 1 : max ? x / most : least / x;
            };
        }
        return scaled;
    }
}
