package org.warrantor.internal.rank;

import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** A decision matrix ready for arithmetic: its weights add up to 1, and {@code merit[j][i]} is better when higher. */
final class Weighted {
    /** Scores and thresholds that differ by less than this are equal. */
    static final double SLACK = 1e-12;

    final List<Criterion> criteria;
    final int size;
    final double[][] values;
    final double[][] merit;
    final double[] weights;

    Weighted(DecisionMatrix matrix, boolean entropy) {
        criteria = matrix.criteria();
        size = matrix.alternatives().size();
        values = new double[criteria.size()][size];
        merit = new double[criteria.size()][size];
        weights = new double[criteria.size()];
        double[] informed = new double[criteria.size()];
        for (int j = 0; j < weights.length; j++) {
            for (int i = 0; i < size; i++) {
                values[j][i] = matrix.alternatives().get(i).values().get(j);
                merit[j][i] = criteria.get(j).merit(values[j][i]);
            }
            weights[j] = criteria.get(j).weight();
            informed[j] = entropy && weights[j] > 0 ? weights[j] * diversity(j, matrix.place()) : 0;
        }
        double[] chosen = sum(informed) > 0 ? informed : weights;
        double total = sum(chosen);
        for (int j = 0; j < weights.length; j++) {
            weights[j] = chosen[j] / total;
        }
    }

    /** 1 + Σ p ln p / ln n, for the shares p of the column's sum: 0 if all are equal, and 1 if one has it all. */
    private double diversity(int j, Place place) {
        if (least(values[j]) < 0) {
            throw new BadInput(
                    place,
                    "entropy weights need values of 0 or more, but "
                            + Wording.quoted(criteria.get(j).name()) + " has " + Wording.number(least(values[j])));
        }
        if (least(values[j]) == most(values[j])) {
            return 0;
        }
        // With r = np, whose mean is 1, that is the mean of r ln r − r + 1 over ln n; no term of it is negative.
        double mean = sum(values[j]) / size;
        double excess = 0;
        for (double value : values[j]) {
            double d = (value - mean) / mean;
            excess += d <= -1 ? 1 : Math.max(0, (1 + d) * Math.log1p(d) - d);
        }
        return excess / size / Math.log(size);
    }

    /** v[j][i]: each criterion's merits as a vector whose length is its weight, or 0 if they all are. */
    double[][] vectors() {
        double[][] vectors = new double[weights.length][size];
        for (int j = 0; j < weights.length; j++) {
            double length = 0;
            for (double value : merit[j]) {
                length = Math.hypot(length, value);
            }
            for (int i = 0; i < size && length > 0; i++) {
                vectors[j][i] = weights[j] * (merit[j][i] / length);
            }
        }
        return vectors;
    }

    boolean dominates(int k, int l) {
        boolean better = false;
        for (double[] column : merit) {
            if (column[k] < column[l]) {
                return false;
            }
            better |= column[k] > column[l];
        }
        return better;
    }

    static double least(double[] values) {
        double least = values[0];
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    static double most(double[] values) {
        double most = values[0];
        for (double value : values) {
            most = Math.max(most, value);
        }
        return most;
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
