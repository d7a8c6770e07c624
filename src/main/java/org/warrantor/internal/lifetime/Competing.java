package org.warrantor.internal.lifetime;

import org.warrantor.internal.numerics.Cuts;

/** A unit fails by whichever mode comes first, so the hazards add. */
record Competing(Law first, Law second) implements Law {
    @Override
    public double hazard(double age) {
        return first.hazard(age) + second.hazard(age);
    }

    @Override
    public double cumulativeHazard(double age) {
        return first.cumulativeHazard(age) + second.cumulativeHazard(age);
    }

    @Override
    public double[] changePoints(double reach) {
        Cuts points = new Cuts();
        points.addAll(first.changePoints(reach));
        points.addAll(second.changePoints(reach));
        return points.toArray();
    }
}
