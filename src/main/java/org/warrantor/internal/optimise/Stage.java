package org.warrantor.internal.optimise;

/** How exactly a point's cost is computed. A search tries many points roughly, and few finely. */
enum Stage {
    ROUGH(1e-2, 300, 250),
    MEDIUM(1e-4, 40, 500),
    FINE(1e-4, 5, 1024);

    /** Of the deterministic methods. The fine stage goes below its own as the precision demands. */
    final double tolerance;

    /** A simulation takes the units that the final precision needs, divided by this. */
    final int divisor;

    final int leastUnits;

    Stage(double tolerance, int divisor, int leastUnits) {
        this.tolerance = tolerance;
        this.divisor = divisor;
        this.leastUnits = leastUnits;
    }
}
