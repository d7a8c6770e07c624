package org.warrantor.internal.availability.quasirenewal;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.warranty.Cover;

/**
 * The time that the visits have taken, in a history with no failure so far. If visits are far shorter than a step, this
 * is the only place where their law shows in detail. It has a finer grid of its own, on which it spans few nodes.
 */
final class MaintenanceDelay {
    private static final NodeMasses AT_ZERO = new NodeMasses(0, new double[] {1});

    /** Its weights on the main grid. */
    final NodeMasses coarse;

    private final NodeMasses before;
    private final ScaledDuration last;
    private final NodeMasses fine;

    /** An earlier delay, if there is one, and one more visit. */
    MaintenanceDelay(@Nullable MaintenanceDelay earlier, ScaledDuration visit, ScaledDuration finely) {
        coarse = (earlier == null ? AT_ZERO : earlier.coarse).convolved(visit.weights(), visit.grid);
        before = earlier == null ? AT_ZERO : earlier.fine;
        last = finely;
        fine = before.convolved(finely.weights(), finely.grid);
    }

    /** The chance that it is no longer than this. */
    double cdf(double time) {
        boolean surely = time > (fine.first() + fine.values().length) * last.grid.step;
        return surely ? mean(time, fine, left -> 1) : mean(time, before, last::cdf);
    }

    /** The mean of a function of what is left of a time after the delay, taken as 0 if nothing is. */
    double mean(double time, DoubleUnaryOperator function) {
        return mean(time, fine, function);
    }

    private double mean(double time, NodeMasses weights, DoubleUnaryOperator function) {
        double sum = 0;
        for (int i = 0; i < weights.values().length; i++) {
            double left = time - (weights.first() + i) * last.grid.step;
            sum += left > Cover.SAME_INSTANT * last.grid.horizon
                    ? weights.values()[i] * function.applyAsDouble(left)
                    : 0;
        }
        return sum;
    }
}
