package org.warrantor.internal.availability.quasirenewal;

import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.warranty.Cover;

/** Equal steps from 0 to a little past the horizon, of which a whole number make up the maintenance age. */
final class TimeGrid {
    /** In one array. */
    static final int MOST_NODES = 1 << 20;

    final double horizon;
    final double step;

    /** That of the coarsest grid of the same calculation. */
    final double firstStep;

    final int nodes;

    /** A chance this small may be dropped. */
    final double negligible;

    final Budget budget;

    private final Stencil atEnd;

    /** The kinks are times, in order, that the nodes of the stencil must not straddle. */
    TimeGrid(double horizon, double firstStep, int halvings, double[] kinks, double negligible, Budget budget) {
        this.horizon = horizon;
        this.firstStep = firstStep;
        this.negligible = negligible;
        this.budget = budget;
        step = Math.scalb(firstStep, -halvings);
        nodes = (int) Math.min(1e9, horizon / step) + Stencil.POINTS + 1;
        int before = Cuts.countUpTo(kinks, horizon * (1 - 10 * Cover.SAME_INSTANT));
        double first = Math.floor(horizon / step) - 1;
        first = before == 0 ? first : Math.max(first, Math.ceil(kinks[before - 1] / step - 1e-6));
        first = before == kinks.length
                ? first
                : Math.min(first, Math.floor(kinks[before] / step + 1e-6) + 1 - Stencil.POINTS);
        atEnd = Stencil.through((int) first, Stencil.POINTS, horizon / step);
    }

    /** The cubic through four nodes, at the horizon. */
    double valueAtEnd(double[] values) {
        return atEnd.valueOf(values);
    }

    double slopeAtEnd(double[] values) {
        return atEnd.slopeOf(values) / step;
    }
}
