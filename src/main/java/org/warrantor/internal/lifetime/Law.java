package org.warrantor.internal.lifetime;

/** The law of a positive quantity, stated by its hazard h and cumulative hazard H. Survival is exp(−H). */
public interface Law {
    double[] SMOOTH = {};

    double hazard(double age);

    double cumulativeHazard(double age);

    /** At an age above 0. A law that is fitted gives it in a form that does not underflow for an outlier. */
    default double logDensity(double age) {
        return Math.log(hazard(age)) - cumulativeHazard(age);
    }

    /**
     * Solves H(age + x) = H(age) + draw for x. If x is past the limit, any value past it may be returned, and the hazard
     * out there is never asked for.
     */
    default double timeToFailure(double age, double draw, double limit) {
        return Inversion.solve(this, age, draw, limit);
    }

    /** The integral of H from 0, which prices a cost that is a straight line in closed form; NaN if there is no formula. */
    default double integratedCumulativeHazard(double age) {
        return Double.NaN;
    }

    /** The ages, up to the reach at least, at which the hazard has a kink or a jump. */
    default double[] changePoints(double reach) {
        return SMOOTH;
    }

    /** The law of a unit that ages in the same way but never fails. */
    default Law sound() {
        return new Exponential(0);
    }

    /** The value that is passed with probability exp(−spent). */
    default double ageAt(double spent) {
        return timeToFailure(0, spent, Double.POSITIVE_INFINITY);
    }
}
