package org.warrantor.internal.availability.quasirenewal;

import java.util.Arrays;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.warranty.Cover;

/** Equal steps from 0 to a little past the horizon, of which a whole number make up the maintenance age. */
final class TimeGrid {
    /** In one array. */
    static final int MOST_NODES = 1 << 20;

    private static final int STENCIL = 4;

    final double horizon;
    final double step;

    /** That of the coarsest grid of the same calculation. */
    final double firstStep;

    final int nodes;

    /** A chance this small may be dropped. */
    final double negligible;

    final Budget budget;

    /** The first of the nodes from which a value at the horizon is read. */
    private final int stencil;

    /** The kinks are times, in order, that the nodes of a reading must not straddle. */
    TimeGrid(double horizon, double firstStep, int halvings, double[] kinks, double negligible, Budget budget) {
        this.horizon = horizon;
        this.firstStep = firstStep;
        this.negligible = negligible;
        this.budget = budget;
        step = Math.scalb(firstStep, -halvings);
        nodes = (int) Math.min(1e9, horizon / step) + STENCIL + 1;
        int before = Cuts.countUpTo(kinks, horizon * (1 - 10 * Cover.SAME_INSTANT));
        double first = Math.floor(horizon / step) - 1;
        first = before == 0 ? first : Math.max(first, Math.ceil(kinks[before - 1] / step - 1e-6));
        first = before == kinks.length ? first : Math.min(first, Math.floor(kinks[before] / step + 1e-6) + 1 - STENCIL);
        stencil = (int) first;
    }

    /** The cubic through four nodes, at the horizon. */
    double valueAtEnd(double[] values) {
        double u = horizon / step - stencil;
        return values[stencil]
                + u
                        * (difference(values, 1)
                                + (u - 1) / 2 * (difference(values, 2) + (u - 2) / 3 * difference(values, 3)));
    }

    double slopeAtEnd(double[] values) {
        double u = horizon / step - stencil;
        return (difference(values, 1)
                        + (u - 0.5) * difference(values, 2)
                        + (u * u / 2 - u + 1.0 / 3) * difference(values, 3))
                / step;
    }

    private double difference(double[] values, int order) {
        double[] table = Arrays.copyOfRange(values, stencil, stencil + order + 1);
        for (int k = order; k > 0; k--) {
            for (int i = 0; i < k; i++) {
                table[i] = table[i + 1] - table[i];
            }
        }
        return table[0];
    }
}
