package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Range;
import org.warrantor.internal.problem.Unworkable;

/**
 * The values of one range over which the same number of visits fits in the cover. Cost against an interval is a
 * sawtooth, smooth on each tooth and often least at its very edge, so a tooth is searched as a box of its own. Its edges
 * may move with the other ranges, and are found again when they do.
 */
public final class Tooth {
    private static final double EDGE = 1e-10;

    /** So near the end of its range, as a share of it, a visit is still made. */
    public static final double BRINK = 1e-7;

    public final int range;
    private final Landscape landscape;

    /** By how many visits the count rises from one end of the range to the other. */
    private final double rise;

    /** The count of visits, signed so that it rises with the range. */
    private final double level;

    private final double sign;
    private final double[] edges = {Double.NaN, Double.NaN};

    private Tooth(Landscape landscape, int range, double rise, double[] values) {
        this.landscape = landscape;
        this.range = range;
        this.rise = rise;
        sign = Math.signum(rise);
        level = sign * visits(landscape, values);
    }

    /**
     * The teeth around a point, one for each range that changes the visits on its own account, as each of two intervals
     * does. A degree that only moves the edges of an age limit's teeth has none.
     */
    public static List<Tooth> around(Landscape landscape, double[] values) {
        return around(landscape, values, true);
    }

    /** The same, where fine grids may or may not leave their steps. */
    public static List<Tooth> around(Landscape landscape, double[] values, boolean grids) {
        List<Tooth> teeth = new ArrayList<>();
        for (int i = 0; landscape.maintained() && i < values.length; i++) {
            Range range = landscape.space.ranges.get(i);
            if (landscape.space.smooth(i) && (grids || !range.grid()) && !dropsVisit(landscape, values, i)) {
                // A degree of 0 may be no valid point at all; the count near it would say nothing about teeth.
                double low = visits(landscape, Vectors.with(values, i, range.min()));
                double rise = visits(landscape, Vectors.with(values, i, range.max())) - low;
                rise = Double.isInfinite(rise) ? Math.signum(rise) / 2 : rise;
                if (Math.abs(rise) > 0) {
                    teeth.add(new Tooth(landscape, i, rise, values));
                }
            }
        }
        if (teeth.size() > 1) {
            Tooth main = Collections.max(teeth, Comparator.comparingDouble(tooth -> Math.abs(tooth.rise)));
            teeth.removeIf(tooth -> tooth.range != main.range && !tooth.independentOf(main, values));
        }
        return teeth;
    }

    /** Null if that range has no teeth. */
    public static @Nullable Tooth along(Landscape landscape, double[] values, int range) {
        for (Tooth tooth : around(landscape, values)) {
            if (tooth.range == range) {
                return tooth;
            }
        }
        return null;
    }

    /** True if its edges are the same from both ends of the other tooth. */
    private boolean independentOf(Tooth other, double[] values) {
        for (int end = 0; end < 2; end++) {
            double[] moved =
                    Vectors.with(values, other.range, landscape.space.value(other.range, other.edge(end, values)));
            for (int side = 0; side < 2; side++) {
                if (edge(side, values) != edge(side, moved)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** True if the range times one visit, which is made at every value but the greatest, where the cover ends. */
    public static boolean dropsVisit(Landscape landscape, double[] values, int i) {
        if (!landscape.maintained() || landscape.space.counts(i)) {
            return false;
        }
        SearchSpace space = landscape.space;
        double made =
                visits(landscape, Vectors.with(values, i, space.ranges.get(i).min()));
        return visits(landscape, Vectors.with(values, i, space.last(i))) == made - 1
                && visits(landscape, Vectors.with(values, i, space.value(i, space.position(i, space.last(i)) - BRINK)))
                        == made;
    }

    public static double visits(Landscape landscape, double[] values) {
        try {
            return landscape.bound(values).visits();
        } catch (Unworkable | Budget.Exceeded e) {
            return Double.POSITIVE_INFINITY;
        }
    }

    /** The position, in the whole range, of the lower (0) or the upper (1) edge, given the other ranges' values. */
    public double edge(int side, double[] values) {
        DoublePredicate inside = position -> {
            double here = sign * visits(landscape, Vectors.with(values, range, landscape.space.value(range, position)));
            return side == 0 ? here >= level : here <= level;
        };
        double known = edges[side];
        if (Double.isNaN(known) || !inside.test(known) || (known != side && inside.test(beyond(side)))) {
            edges[side] = inside.test(side) ? side : Cuts.boundary(inside, 1 - side, side, EDGE);
        }
        return edges[side];
    }

    private double beyond(int side) {
        return edges[side] + (side == 0 ? -2 : 2) * EDGE;
    }

    /** The same point moved just into the next tooth on one side; null at the end of the range. */
    public double @Nullable [] neighbour(int side, double[] values) {
        return edge(side, values) == side
                ? null
                : Vectors.with(values, range, landscape.space.value(range, beyond(side)));
    }
}
