package org.warrantor.internal.evaluate.recursion;

import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Resolution;

/**
 * How a new unit starts to fail: H(t) ∝ t^α near age 0. Unless α is whole, the density is not smooth there, and the value
 * of a new unit has a cusp like s^α at a time s before anything changes. Both are straightened by a {@link Warp}.
 *
 * <p>Under x = v^p, the first term that is still not smooth is v^(p(1 + α) − 1), which a Gauss rule of order n misses by
 * about n^(−2p(1 + α)). The powers are the least that put this below the tolerance. If 2α is whole, p = 2 leaves no such term.
 *
 * @param atStart the power for an integral from age 0, which also makes pα whole
 * @param atCusp the power for an integral up to a cusp, which is itself whole
 * @param inTime the power for interpolation up to a cusp, which makes s^α a polynomial
 */
record Onset(double alpha, double atStart, double atCusp, double inTime) {
    /** Higher powers would crowd the nodes closer than times can be told apart. */
    private static final double LEAST_ALPHA = 0.2;

    private static final double MOST_ALPHA = 3;

    /** Of the populations that do not start smoothly, the steepest. */
    static Onset of(Timeline line, Resolution resolution) {
        double age = 1e-30 * line.horizon;
        double alpha = 1;
        for (Population population : line.customer.populations()) {
            double spent = population.law().cumulativeHazard(age);
            double own = spent > 0 ? age * population.law().hazard(age) / spent : 1;
            alpha = whole(own) ? alpha : whole(alpha) ? own : Math.min(alpha, own);
        }
        if (!(alpha > LEAST_ALPHA && alpha < MOST_ALPHA) || whole(alpha)) {
            return new Onset(alpha, 1, 1, 1);
        }
        if (whole(2 * alpha)) {
            return new Onset(alpha, 2, 2, 2);
        }
        double least = (0.5 - Math.log(resolution.tolerance()) / (2 * Math.log(resolution.order()))) / (1 + alpha);
        return new Onset(alpha, Math.ceil(least * alpha) / alpha, Math.ceil(least), Math.ceil(alpha) / alpha);
    }

    private static boolean whole(double x) {
        return Math.abs(x - Math.rint(x)) < 1e-12;
    }

    /** True if the hazard is infinite at age 0, so that repairs can crowd a unit's ages there. */
    boolean steep() {
        return !(alpha >= 1);
    }

    /** True if nothing is warped. */
    boolean smooth() {
        return atStart == 1;
    }
}
