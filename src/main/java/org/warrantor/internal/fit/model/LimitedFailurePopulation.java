package org.warrantor.internal.fit.model;

import org.warrantor.internal.lifetime.Law;

/** The first failure of a unit drawn from a population of which only a fraction ever fails. */
record LimitedFailurePopulation(double fraction, Law failing) implements Law {
    @Override
    public double hazard(double age) {
        double waiting = fraction * Math.exp(-failing.cumulativeHazard(age));
        return waiting == 0 ? 0 : failing.hazard(age) * waiting / (1 - fraction + waiting);
    }

    @Override
    public double cumulativeHazard(double age) {
        return -Math.log1p(fraction * Math.expm1(-failing.cumulativeHazard(age)));
    }

    @Override
    public double logDensity(double age) {
        return Math.log(fraction) + failing.logDensity(age);
    }

    @Override
    public double timeToFailure(double age, double draw, double limit) {
        double share = -Math.expm1(-cumulativeHazard(age) - draw) / fraction;
        return share >= 1 ? Double.POSITIVE_INFINITY : Math.max(0, failing.ageAt(-Math.log1p(-share)) - age);
    }
}
