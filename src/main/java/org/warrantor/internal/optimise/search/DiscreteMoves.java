package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.landscape.Tooth;
import org.warrantor.internal.problem.Range;

/**
 * The moves that no descent can make: along a coarse grid, from tooth to tooth, and past the end of cover, where a visit
 * is dropped, or to one zone fewer. Each step is followed by a descent in the ranges that are smooth.
 */
final class DiscreteMoves {
    private static final int MOST_STEPS = 200;
    private static final int SMALL_GRID = 6;

    /** The middle of a tooth is descended from if it costs no more than this share above the edge. */
    private static final double NEAR = 0.005;

    /** Among more visits or zones than this, a descent is too dear to try every change. */
    private static final int FEW = 4;

    private final Landscape landscape;
    private final SearchSpace space;
    private final Function<double[], PricedPoint> descend;
    private final double gain;
    private PricedPoint best;

    /** @param descend gives the bottom that a point leads to */
    DiscreteMoves(Landscape landscape, PricedPoint from, double gain, Function<double[], PricedPoint> descend) {
        this.landscape = landscape;
        this.space = landscape.space;
        this.descend = descend;
        this.gain = gain;
        best = from;
    }

    /** Tries each walk once; true if any gained. */
    boolean round() {
        PricedPoint before = best;
        dropVisits();
        swapVisits();
        emptyZones();
        for (int side = 0; side < 2; side++) {
            for (Tooth tooth : Tooth.around(landscape, best.values)) {
                walkTeeth(tooth.range, side);
            }
            for (int i = 0; i < space.size(); i++) {
                if (space.grid(i) && !space.smooth(i)) {
                    walkGrid(i, side == 0 ? -1 : 1);
                }
            }
        }
        changePairs();
        return best.beats(before, gain);
    }

    /** True if the bottom is the best of this walk so far. */
    private boolean accept(PricedPoint bottom) {
        boolean better = bottom.beats(best, gain / 10);
        best = best.orBetter(bottom);
        return better;
    }

    /** Drops one of the few visits that are missed least, for as long as that gains. */
    private void dropVisits() {
        for (boolean gained = true; gained; ) {
            List<double[]> fewer = new ArrayList<>();
            for (int i = 0; i < space.size(); i++) {
                if (best.values[i] < space.last(i) && Tooth.dropsVisit(landscape, best.values, i)) {
                    fewer.add(Vectors.with(best.values, i, space.last(i)));
                }
            }
            gained = descendFromBest(landscape.at(fewer, Fidelity.MEDIUM), fewer.size() > FEW ? 1 : 3);
        }
    }

    /** A zone that pays where it stands may pay less than the others, or the visits, would without it. */
    private void emptyZones() {
        List<double[]> fewer = new ArrayList<>();
        for (List<Integer> chain : space.chains) {
            boolean rivals = chain.size() > 2 || landscape.maintained();
            for (int link = 1; rivals && chain.size() <= FEW && link < chain.size(); link++) {
                int end = chain.get(link);
                double from = best.values[chain.get(link - 1)];
                if (from < best.values[end] && !Tooth.dropsVisit(landscape, best.values, end)) {
                    fewer.add(Vectors.with(best.values, end, space.snap(end, from)));
                }
            }
        }
        descendFromBest(landscape.at(fewer, Fidelity.MEDIUM), 2);
    }

    /** Visits that differ in kind may be better in another order, and no descent takes one past another. */
    private void swapVisits() {
        PricedPoint level = landscape.at(best.values, Fidelity.MEDIUM);
        List<PricedPoint> swapped = new ArrayList<>();
        for (List<Integer> chain : space.chains) {
            for (int a = 0; landscape.maintained() && chain.size() <= FEW && a < chain.size(); a++) {
                for (int b = 0; b < a; b++) {
                    double[] values = level.values.clone();
                    values[chain.get(a)] = space.snap(chain.get(a), level.values[chain.get(b)]);
                    values[chain.get(b)] = space.snap(chain.get(b), level.values[chain.get(a)]);
                    PricedPoint point = landscape.at(values, Fidelity.MEDIUM);
                    if (!point.ties(level, 1e-9) && !level.beats(point, 0.05)) {
                        swapped.add(point);
                    }
                }
            }
        }
        descendFromBest(swapped, 2);
    }

    /** Tries every pair of values of two small grids in a row, since one visit may stand in for the next. */
    private void changePairs() {
        for (int i = 0; !landscape.simulated() && i + 1 < space.size(); i++) {
            if (small(i) && small(i + 1)) {
                List<double[]> pairs = new ArrayList<>();
                for (double first : space.scan(i, SMALL_GRID)) {
                    for (double second : space.scan(i + 1, SMALL_GRID)) {
                        pairs.add(Vectors.with(Vectors.with(best.values, i, first), i + 1, second));
                    }
                }
                descendFromBest(landscape.at(pairs, Fidelity.MEDIUM), 1);
            }
        }
    }

    private boolean small(int i) {
        return space.grid(i) && !space.smooth(i) && space.ranges.get(i).steps() <= SMALL_GRID;
    }

    private boolean descendFromBest(List<PricedPoint> points, int most) {
        boolean gained = false;
        for (PricedPoint point : PricedPoint.best(points, most)) {
            gained |= accept(descend.apply(point.values));
        }
        return gained;
    }

    /** From tooth to tooth, with growing strides and past one that is worse. */
    private void walkTeeth(int range, int side) {
        PricedPoint here = best;
        for (int worse = 0, stride = 1, steps = 0; worse < 2 && steps < MOST_STEPS; steps++) {
            double[] next = here.values;
            for (int k = 0; k < stride; k++) {
                Tooth tooth = Tooth.along(landscape, next, range);
                double[] beyond = tooth == null ? null : tooth.neighbour(side, next);
                next = beyond == null ? next : beyond;
            }
            if (Arrays.equals(next, here.values)) {
                return;
            }
            PricedPoint there = bottomOfTooth(range, next);
            boolean better = accept(there) || there.beats(here, gain);
            here = better || stride == 1 ? there : here;
            worse = better || stride > 1 ? 0 : worse + 1;
            stride = better && steps > 0 ? Math.min(2 * stride, MOST_STEPS) : 1;
        }
    }

    /** Where repairs take a random time, a tooth is rounded, and a hump may part its edge from its valley. */
    private PricedPoint bottomOfTooth(int range, double[] edge) {
        PricedPoint bottom = descend.apply(edge);
        Tooth tooth = Tooth.along(landscape, edge, range);
        if (tooth == null) {
            return bottom;
        }
        double[] middle = Vectors.with(
                bottom.values,
                range,
                space.value(range, (tooth.edge(0, bottom.values) + tooth.edge(1, bottom.values)) / 2));
        boolean promising = !bottom.beats(landscape.at(middle, Fidelity.MEDIUM), NEAR);
        return promising ? bottom.orBetter(descend.apply(middle)) : bottom;
    }

    /** Along a coarse grid, with growing strides and past one worse neighbour. */
    private void walkGrid(int i, int direction) {
        PricedPoint here = direction < 0 ? leavePlateau(i) : best;
        for (int worse = 0, stride = 1, steps = 0; worse < 2 && steps < MOST_STEPS; steps++) {
            double[] next = space.stepped(here.values, i, direction * stride);
            if (next[i] == here.values[i]) {
                return;
            }
            PricedPoint there = descend.apply(direction > 0 && space.counts(i) ? withRoom(next, here) : next);
            boolean better = accept(there);
            here = better || stride == 1 ? there : here;
            worse = better || stride > 1 ? 0 : worse + 1;
            stride = better ? 2 * stride : 1;
        }
    }

    /** A higher count of visits changes nothing unless the interval shrinks to let one more in. */
    private double[] withRoom(double[] higher, PricedPoint before) {
        double[] closer = null;
        if (Tooth.visits(landscape, higher) == Tooth.visits(landscape, before.values)) {
            for (Tooth tooth : Tooth.around(landscape, higher)) {
                closer = closer == null ? tooth.neighbour(0, higher) : closer;
            }
        }
        return closer == null ? higher : closer;
    }

    /** A count of visits beyond those that fit changes nothing; only at the least such count can the interval shrink. */
    private PricedPoint leavePlateau(int i) {
        PricedPoint level = landscape.at(best.values, Fidelity.MEDIUM);
        DoublePredicate same = value ->
                level.ties(landscape.at(Vectors.with(level.values, i, space.snap(i, value)), Fidelity.MEDIUM), 1e-12);
        Range range = space.ranges.get(i);
        if (level.values[i] == range.min() || !same.test(level.values[i] - range.step())) {
            return best;
        }
        double least = same.test(range.min())
                ? range.min()
                : Cuts.boundary(same, level.values[i], range.min(), range.step() / 4);
        PricedPoint here = descend.apply(Vectors.with(level.values, i, space.snap(i, least)));
        best = best.beats(here, gain) ? best : here;
        return here;
    }
}
