package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One value for each range, and what it costs. Points are ordered by how far they break the constraints, then by cost. */
public final class PricedPoint {
    public static final Comparator<PricedPoint> BEST_FIRST = (a, b) -> a.beats(b, 0) ? -1 : b.beats(a, 0) ? 1 : 0;

    public final double[] values;

    /** Infinite if it is unbounded, or cannot be worked out. */
    public final double cost;

    /** For each constraint, by what share it is broken; negative if it is met with room to spare. */
    public final double[] excesses;

    public final double violation;

    public PricedPoint(double[] values, double cost, double[] excesses) {
        this.values = values;
        this.cost = cost;
        this.excesses = excesses;
        double sum = Double.isFinite(cost) ? 0 : Double.POSITIVE_INFINITY;
        for (double excess : excesses) {
            sum += Math.max(0, excess);
        }
        violation = sum;
    }

    /** True if this point is better by more than a share of the other's cost. */
    public boolean beats(PricedPoint other, double share) {
        return violation == other.violation
                ? cost < other.cost * (1 - share)
                : violation < other.violation * (1 - share);
    }

    public boolean ties(PricedPoint other, double share) {
        return !beats(other, share) && !other.beats(this, share);
    }

    /** So many at most, the best first. */
    public static List<PricedPoint> best(List<PricedPoint> points, int most) {
        List<PricedPoint> sorted = new ArrayList<>(points);
        sorted.sort(BEST_FIRST);
        return sorted.subList(0, Math.min(most, sorted.size()));
    }

    /** A positive cost to measure others against. */
    public double scale() {
        return cost > 0 && Double.isFinite(cost) ? cost : 1;
    }

    public PricedPoint orBetter(PricedPoint other) {
        return other.beats(this, 0) ? other : this;
    }
}
