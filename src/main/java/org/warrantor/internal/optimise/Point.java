package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One value for each range, and what it costs. Points are ordered by how far they break the constraints, then by cost. */
final class Point {
    static final Comparator<Point> BEST_FIRST = (a, b) -> a.beats(b, 0) ? -1 : b.beats(a, 0) ? 1 : 0;

    final double[] values;

    /** Infinite if it is unbounded, or cannot be worked out. */
    final double cost;

    /** For each constraint, by what share it is broken; negative if it is met with room to spare. */
    final double[] excesses;

    final double violation;

    Point(double[] values, double cost, double[] excesses) {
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
    boolean beats(Point other, double share) {
        return violation == other.violation
                ? cost < other.cost * (1 - share)
                : violation < other.violation * (1 - share);
    }

    boolean ties(Point other, double share) {
        return !beats(other, share) && !other.beats(this, share);
    }

    /** So many at most, the best first. */
    static List<Point> best(List<Point> points, int most) {
        List<Point> sorted = new ArrayList<>(points);
        sorted.sort(BEST_FIRST);
        return sorted.subList(0, Math.min(most, sorted.size()));
    }

    /** A positive cost to measure others against. */
    double scale() {
        return cost > 0 && Double.isFinite(cost) ? cost : 1;
    }

    Point orBetter(Point other) {
        return other.beats(this, 0) ? other : this;
    }
}
