package org.warrantor.internal.lifetime;

import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Draws;

/**
 * The joint laws of a new item's life in time and usage from Caruso, A Simulation Analysis of Bivariate Availability
 * Models. They know no used state, so every claim must renew the item.
 */
public interface JointLife {
    Gap draw(Draws draws);

    /**
     * P(T ≤ t, U ≤ u) at each of the rising times, as a function of u. Either may be infinite, which gives a margin. The
     * error is absolute, and about 1e-10 at most.
     */
    DoubleFunction<double[]> cdf(double[] times);

    /** E[T]. */
    double expectedTime();

    /** A typical life, within a small factor. */
    Gap typical();

    /** The lengths over which the distribution function changes much. */
    default Gap width() {
        return typical();
    }

    /** A usage at which the distribution function is not smooth; 0 if there is no other. */
    default double usageKink() {
        return 0;
    }

    /** The work for one value of the distribution function, in multiplications. */
    double effort();
}
