package org.warrantor.internal.evaluate.recursion;

import org.jspecify.annotations.Nullable;

/** All of a unit's state at a fixed time but its age. */
record Landmark(double time, int zone, boolean used, int visits, int population) {
    // Written out: linking the generated methods takes longer than a whole evaluation.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Landmark that
                && time == that.time
                && zone == that.zone
                && used == that.used
                && visits == that.visits
                && population == that.population;
    }

    @Override
    public int hashCode() {
        return ((zone * 31 + visits) * 31 + population) * 2 + (used ? 1 : 0);
    }
}
