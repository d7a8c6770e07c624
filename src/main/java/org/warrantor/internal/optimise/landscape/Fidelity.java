package org.warrantor.internal.optimise.landscape;

/** How exactly a point's cost is computed. A search tries many points roughly, and few finely. */
public enum Fidelity {
    ROUGH(1e-2, 300, 250),
    MEDIUM(1e-4, 40, 500),
    FINE(1e-4, 3, 1024);

    /** Of the deterministic methods. The fine fidelity goes below its own as the precision demands. */
    final double tolerance;

    /** A simulation takes the units that the final precision needs, divided by this. */
    final int divisor;

    final int leastUnits;

    Fidelity(double tolerance, int divisor, int leastUnits) {
        this.tolerance = tolerance;
        this.divisor = divisor;
        this.leastUnits = leastUnits;
    }
}
