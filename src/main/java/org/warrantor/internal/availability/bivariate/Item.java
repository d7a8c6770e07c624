package org.warrantor.internal.availability.bivariate;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.lifetime.JointLife;

/**
 * An item that is new again after each failure, from Caruso, A Simulation Analysis of Bivariate Availability Models.
 * Lives and repairs are independent steps in the plane of time and usage, and the window is a rectangle from the
 * origin.
 *
 * @param repair null if it is instant
 * @param maxFailures only so many failures are counted and paid; it may be infinite
 * @param count the chance of at least n failures is given for each n up to this
 */
record Item(JointLife life, @Nullable JointLife repair, double maxFailures, int count) {
    static final String VARIANCE = "varianceFailures";
    static final String AT_LEAST = "probabilityAtLeast.";
    static final String TIME_ONLY = "expectedFailuresTimeOnly";
    static final String USAGE_ONLY = "expectedFailuresUsageOnly";
    private static final String METHOD_1 = "availabilityMethod1";
    private static final String METHOD_2 = "availabilityMethod2";

    double meanRepair() {
        return repair == null ? 0 : repair.expectedTime();
    }

    /** Whether a repair spans a box in the plane, and not a line or a point. */
    boolean repairHasArea() {
        return repair != null && repair.typical().usage() > 0;
    }

    /**
     * Adds the thesis's two availabilities, from the chances that the window's corner is in a life's box and in a
     * repair's.
     */
    void addBoxes(Figure inLife, Figure inRepair, Solution solution) {
        if (!repairHasArea()) {
            solution.put(METHOD_1, 1, 0).put(METHOD_2, 1, 0);
            if (repair != null) {
                solution.note("A repair that adds no usage spans no box, so " + METHOD_1 + " and " + METHOD_2
                        + " are 1 however long it takes.");
            }
            return;
        }
        solution.put(METHOD_1, inRepair.complement());
        Figure either = inLife.plus(inRepair);
        if (either.value() > 10 * either.error()) {
            double error = inLife.value() * inRepair.error() + inRepair.value() * inLife.error();
            solution.put(
                    METHOD_2,
                    inLife.value() / either.value(),
                    error / (either.value() * (either.value() - either.error())));
        } else {
            solution.note(METHOD_2 + " is left out: hardly any item comes near both limits at once.");
        }
    }
}
