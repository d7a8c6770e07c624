package org.warrantor.internal.optimise.search;

import org.warrantor.internal.optimise.landscape.PricedPoint;

/** A point in the terms of one descent. */
final class Observation {
    /** In its {@link SmoothRegion}. */
    final double[] positions;

    /** The logarithm of the cost, so that its differences are shares; and then each constraint's excess. */
    final double[] figures;

    final PricedPoint point;

    Observation(double[] positions, double[] figures, PricedPoint point) {
        this.positions = positions;
        this.figures = figures;
        this.point = point;
    }

    /** The cost, with each constraint's excess at its price. */
    double lagrangian(double[] prices) {
        double lagrangian = figures[0];
        for (int c = 0; c < prices.length; c++) {
            lagrangian += prices[c] * figures[c + 1];
        }
        return lagrangian;
    }
}
