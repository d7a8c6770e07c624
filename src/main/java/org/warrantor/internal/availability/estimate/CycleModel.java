package org.warrantor.internal.availability.estimate;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Panels;
import org.warrantor.internal.numerics.Workers;

/** A model of a unit's up and down times, with what is known of its two rates. A time may be infinite. */
sealed interface CycleModel permits UpDown, CycleUp {
    /** The chance of being up at a time, with limits that each leave out this tail. It is not yet clipped to [0, 1]. */
    Limits point(double time, double tail);

    /** The same for the mean until that time; null if the model has none. */
    @Nullable
    Limits average(double time, double tail);

    /**
     * ∫ f over [0, end], for an f that changes on the scale of {@code first} at 0 and ever more slowly after it. The
     * panels double, so there are at most some two thousand; they stop early where the rest is negligible.
     */
    static double integral(DoubleUnaryOperator f, double first, double end, DoublePredicate negligibleFrom) {
        double sum = 0;
        for (double from = 0, to = first; from < end && !negligibleFrom.test(from); from = to, to *= 2) {
            Workers.stopIfInterrupted();
            sum += Panels.integral(f, from, Math.min(to, end), 1e-11, 0.01);
        }
        return sum;
    }
}
