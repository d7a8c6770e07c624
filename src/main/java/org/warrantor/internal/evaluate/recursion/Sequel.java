package org.warrantor.internal.evaluate.recursion;

import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.repair.Unit;

/** Supplies the value just after a claim, where the recursion is not to work it out by following the unit further. */
interface Sequel {
    /** True if the value after a claim in this zone comes from here. */
    boolean covers(int zone);

    /** Adds the value times a factor, if it is already known. */
    void addKnown(int zone, double time, Unit unit, double factor, double[] sum);

    /** True if the value after a claim at this time is one of the unknowns being solved for. */
    boolean unknown(int zone, double time);

    /** Notes that the value being worked out holds this unknown with this weight. */
    void link(double time, Unit unit, double weight);

    /**
     * Adds the points x in (0, length) at which the value is not smooth along the path (time + x, age + slope × x). The
     * age is NaN if the path is not known.
     */
    void addCuts(int zone, double time, double length, double age, double slope, Cuts cuts);

    /** The first later time up to which the value runs into a cusp; see {@link Onset}. */
    default double nextCusp(int zone, double time) {
        return Double.POSITIVE_INFINITY;
    }
}
