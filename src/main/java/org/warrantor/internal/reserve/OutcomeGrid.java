package org.warrantor.internal.reserve;

/**
 * The values that a total can take.
 *
 * @param lattice the step between them; 0 if they have none
 * @param cell the width to which they are resolved
 */
record OutcomeGrid(double least, double lattice, double cell) {
    double nearest(double x) {
        if (lattice > 0) {
            return least + lattice * Math.max(0, Math.rint((x - least) / lattice));
        }
        return x <= least + cell / 2 ? least : x;
    }

    /**
     * The error of a quantile, from its range of two errors either way before it is rounded. On a lattice it is either right or
     * a whole step out.
     */
    double error(double point, double from, double to) {
        return Math.max(nearest(to) - nearest(point), nearest(point) - nearest(from)) / 2;
    }

    /** True if each cell holds exactly one possible value. */
    boolean exact() {
        return lattice == cell;
    }
}
