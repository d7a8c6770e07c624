package org.warrantor.internal.availability;

import org.warrantor.internal.numerics.Workers;

/**
 * What a deterministic method is asked for.
 *
 * @param horizon the period of cover, or a curve's time; infinite for the long run
 * @param precision relative
 * @param searching true if the figures only steer a search, and are never shown
 */
public record Query(double horizon, double precision, Detail detail, Workers workers, boolean searching) {
    public Query(double horizon, double precision, Detail detail, Workers workers) {
        this(horizon, precision, detail, workers, false);
    }
    /** The measures that are wanted, by their names in {@link Solution}. */
    public enum Detail {
        /** For a search: the costs, failures, maintenance, downtime and availability. */
        TOTALS,
        /** For a curve: those, the reliability and the intensity. */
        POINT,
        /** The totals, the chance of a claim, and all of the model's own measures. */
        ALL
    }

    public boolean longRun() {
        return Double.isInfinite(horizon);
    }
}
