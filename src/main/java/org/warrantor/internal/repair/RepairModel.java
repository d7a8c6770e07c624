package org.warrantor.internal.repair;

import org.warrantor.internal.lifetime.Law;

/** What a repair of some degree does to a unit. Degree 0 leaves the hazard as it was. */
public interface RepairModel {
    /** The unit after a repair that takes effect. */
    Unit after(Unit unit, double degree);

    /** The probability that the repair takes effect; otherwise it is minimal. */
    default double chance(double degree) {
        return 1;
    }

    /** True if a minimal repair changes what a later repair does. */
    default boolean remembersMinimalRepairs() {
        return false;
    }

    /** True if a repair changes the age and never the law. */
    default boolean movesAgeOnly() {
        return false;
    }

    /** False if the model has no meaning for this law. */
    default boolean suits(Law law) {
        return true;
    }

    /** True if every repair above degree 0 makes the next life shorter by a fixed ratio. */
    default boolean shortensLives() {
        return false;
    }
}
