package org.warrantor.internal.rank;

/** TOPSIS: the ideal has the best of each weighted criterion, and the negative ideal the worst. */
final class Topsis {
    final double[] toIdeal;
    final double[] toNegativeIdeal;

    Topsis(Weighted matrix) {
        toIdeal = new double[matrix.size];
        toNegativeIdeal = new double[matrix.size];
        for (double[] column : matrix.vectors()) {
            double best = Weighted.most(column);
            double worst = Weighted.least(column);
            for (int i = 0; i < column.length; i++) {
                toIdeal[i] = Math.hypot(toIdeal[i], best - column[i]);
                toNegativeIdeal[i] = Math.hypot(toNegativeIdeal[i], column[i] - worst);
            }
        }
    }

    /** S⁻ / (S⁺ + S⁻), or a half where the two ideals are one point. */
    double[] closeness() {
        double[] closeness = new double[toIdeal.length];
        for (int i = 0; i < closeness.length; i++) {
            double both = toIdeal[i] + toNegativeIdeal[i];
            closeness[i] = both == 0 ? 0.5 : toNegativeIdeal[i] / both;
        }
        return closeness;
    }
}
