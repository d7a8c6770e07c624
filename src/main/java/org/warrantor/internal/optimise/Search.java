package org.warrantor.internal.optimise;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;

/**
 * Finds the least cost over a strategy's ranges.
 *
 * <p>Each basin that a rough look finds is polished. From the best, the search steps to neighbouring grid values and
 * teeth, polishing each, and scans every range from end to end for a dip that it has not yet tried; it repeats that
 * while it gains. The last contenders are polished finely. No search of a black box can prove that its least is global.
 */
final class Search {
    static final int SCAN_STEPS = 12;

    /** A dip along a scan is polished if it is within this share of the best. */
    private static final double PROMISING = 0.03;

    private static final int MOST_ROUNDS = 6;
    private static final int MOST_TEETH = 200;

    private final Landscape landscape;
    private final Space space;

    /** The share by which a point of the medium stage must be better to count as better. */
    private final double gain;

    private final List<Point> bottoms = new ArrayList<>();
    private Point best;

    private Search(Landscape landscape) {
        this.landscape = landscape;
        space = landscape.space;
        gain = 20 * landscape.noise();
        List<Point> basins = Basins.find(landscape);
        best = landscape.at(basins.get(0).values, Stage.MEDIUM);
        List<double[]> starts = new ArrayList<>();
        for (Point basin : basins) {
            if (space.size() > 3 || basin.violation > 0 || !basins.get(0).beats(basin, 0.1 * space.size())) {
                starts.add(basin.values);
            }
        }
        descendFrom(starts);
    }

    static Point least(Landscape landscape) {
        Search search = new Search(landscape);
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(search.best.cost); round++) {
            search.stepAside();
            Point before = search.best;
            search.descendFrom(search.untriedDips());
            if (!search.best.beats(before, search.gain)) {
                break;
            }
        }
        return search.tidy(search.finish());
    }

    private void descendFrom(List<double[]> starts) {
        for (Point bottom :
                landscape.inParallel(starts.size(), i -> descend(starts.get(i), Stage.MEDIUM, 0.08, true))) {
            bottoms.add(bottom);
            best = best.orBetter(bottom);
        }
    }

    private Point descend(double[] start, Stage stage, double radius, boolean grids) {
        Point bottom = Polisher.polish(landscape, start, stage, radius, grids);
        double[] snapped = space.snap(bottom.values);
        if (Arrays.equals(snapped, bottom.values)) {
            return bottom;
        }
        return Polisher.polish(landscape, snapped, stage, radius / 4, false).orBetter(landscape.at(start, stage));
    }

    private void stepAside() {
        for (int side = 0; side < 2; side++) {
            walkTeeth(side);
            for (int i = 0; i < space.size(); i++) {
                if (space.grid(i) && !space.smooth(i)) {
                    walkGrid(i, side == 0 ? -1 : 1);
                }
            }
        }
    }

    /** From tooth to tooth, past one that is worse. */
    private void walkTeeth(int side) {
        Point here = best;
        for (int worse = 0, steps = 0; worse < 2 && steps < MOST_TEETH; steps++) {
            Tooth tooth = Tooth.around(landscape, here.values);
            double[] next = tooth == null ? null : tooth.neighbour(side, here.values);
            if (next == null) {
                return;
            }
            here = descend(next, Stage.MEDIUM, 0.15, true);
            worse = accept(here) ? 0 : worse + 1;
        }
    }

    /** Along a coarse grid, with growing strides and past one worse neighbour. */
    private void walkGrid(int i, int direction) {
        Point here = best;
        if (direction < 0) {
            // A count of visits beyond those that fit changes nothing; only at the least such count can the interval
            // shrink.
            Point level = best;
            DoublePredicate same = value -> !level.beats(
                    landscape.at(Vectors.with(level.values, i, space.snap(i, value)), Stage.MEDIUM), 1e-12);
            double least = space.ranges.get(i).min();
            least = same.test(least)
                    ? least
                    : Cuts.boundary(
                            same, level.values[i], least, space.ranges.get(i).step() / 4);
            here = descend(Vectors.with(level.values, i, space.snap(i, least)), Stage.MEDIUM, 0.08, true);
            accept(here);
            best = here.orBetter(best);
        }
        for (int worse = 0, stride = 1; worse < 2; ) {
            double[] next = stepped(here.values, i, direction * stride);
            if (next[i] == here.values[i]) {
                return;
            }
            Point there = descend(next, Stage.MEDIUM, 0.08, true);
            boolean better = accept(there);
            here = better || stride == 1 ? there : here;
            worse = better || stride > 1 ? 0 : worse + 1;
            stride = better ? 2 * stride : 1;
        }
    }

    private double[] stepped(double[] values, int i, int steps) {
        return Vectors.with(
                values, i, space.snap(i, values[i] + steps * space.ranges.get(i).step()));
    }

    private boolean accept(Point bottom) {
        boolean better = bottom.beats(best, gain / 10);
        bottoms.add(bottom);
        best = best.orBetter(bottom);
        return better;
    }

    /** The points along one range through a point, in order, that point included. */
    static List<Point> scan(Landscape landscape, double[] through, int i, Stage stage) {
        List<double[]> line = new ArrayList<>();
        Cuts values = new Cuts();
        values.addAll(landscape.space.scan(i, SCAN_STEPS));
        values.add(through[i]);
        for (double value : values.upTo(Double.NEGATIVE_INFINITY, landscape.space.snap(i, Double.MAX_VALUE), 0)) {
            line.add(Vectors.with(through, i, value));
        }
        return landscape.at(line, stage);
    }

    private List<double[]> untriedDips() {
        Point centre = landscape.at(best.values, Stage.ROUGH);
        List<Point> dips = new ArrayList<>();
        for (int i = 0; i < space.size(); i++) {
            List<Point> line = scan(landscape, best.values, i, Stage.ROUGH);
            for (int k = 0; k < line.size(); k++) {
                Point point = line.get(k);
                boolean dip = (k == 0 || point.beats(line.get(k - 1), 1e-9))
                        && (k == line.size() - 1 || !line.get(k + 1).beats(point, 1e-9));
                boolean tried = bottoms.stream().anyMatch(bottom -> space.distance(bottom.values, point.values) < 0.04);
                boolean level = !centre.beats(point, 1e-9) && !point.beats(centre, 1e-9);
                if (dip && !level && !centre.beats(point, PROMISING) && (!tried || point.beats(centre, 1e-3))) {
                    dips.add(point);
                }
            }
        }
        dips.sort(Point.BEST_FIRST);
        List<double[]> starts = new ArrayList<>();
        dips.subList(0, Math.min(dips.size(), 3)).forEach(dip -> starts.add(dip.values));
        return starts;
    }

    private Point finish() {
        bottoms.add(0, best);
        bottoms.sort(Point.BEST_FIRST);
        double close = landscape.simulated() ? 4 * gain : landscape.constrained() ? 3e-3 : 1e-4 * space.size();
        List<Point> contenders = new ArrayList<>();
        for (Point bottom : bottoms) {
            boolean apart = contenders.stream()
                    .allMatch(other -> space.distance(other.values, bottom.values) > 0.1
                            || otherGridValue(other, bottom)
                            || otherTooth(other, bottom));
            if (contenders.size() < 3 && !best.beats(bottom, close) && apart) {
                contenders.add(bottom);
            }
        }
        double radius = landscape.simulated() ? 0.05 : 0.01;
        return Collections.min(
                landscape.inParallel(
                        contenders.size(), i -> onGrid(descend(contenders.get(i).values, Stage.FINE, radius, true))),
                Point.BEST_FIRST);
    }

    private boolean otherGridValue(Point a, Point b) {
        for (int i = 0; i < space.size(); i++) {
            if (!space.smooth(i) && a.values[i] != b.values[i]) {
                return true;
            }
        }
        return false;
    }

    private boolean otherTooth(Point a, Point b) {
        return landscape.maintained() && Tooth.visits(landscape, a.values) != Tooth.visits(landscape, b.values);
    }

    /** Rounding to a grid need not give its best point, so this tries single steps and pairs of them. */
    private Point onGrid(Point start) {
        Point here = start;
        for (Point before = null; before == null || here.beats(before, 0); ) {
            before = here;
            List<double[]> near = new ArrayList<>();
            for (int a = 0; a < 2 * space.size(); a++) {
                for (int b = a; space.grid(a / 2) && b < 2 * space.size(); b++) {
                    double[] one = stepped(here.values, a / 2, a % 2 * 2 - 1);
                    if (b == a || (b / 2 != a / 2 && space.grid(b / 2) && !landscape.simulated())) {
                        near.add(b == a ? one : stepped(one, b / 2, b % 2 * 2 - 1));
                    }
                }
            }
            for (Point point : landscape.at(near, Stage.FINE)) {
                here = point.beats(here, landscape.noise() / 100) ? point : here;
            }
        }
        return Arrays.equals(here.values, start.values)
                ? here
                : Polisher.polish(landscape, here.values, Stage.FINE, 0.01, false);
    }

    /** Shortens each value to the digits that matter, so that a value copied from the table gives the cost beside it. */
    private Point tidy(Point exact) {
        Point tidy = exact;
        for (int i = 0; i < space.size() && Double.isFinite(exact.cost); i++) {
            double[] values = tidy.values;
            Point shorter = null;
            for (int digits = landscape.simulated() ? 3 : 4;
                    shorter == null && digits <= 12 && !space.grid(i);
                    digits += 2) {
                for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.CEILING, RoundingMode.FLOOR)) {
                    double value = space.clamp(
                            i,
                            BigDecimal.valueOf(values[i])
                                    .round(new MathContext(digits, mode))
                                    .doubleValue());
                    Point point = shorter == null ? landscape.at(Vectors.with(values, i, value), Stage.FINE) : shorter;
                    shorter = exact.beats(point, landscape.simulated() ? 4 * landscape.noise() : landscape.noise())
                            ? null
                            : point;
                }
            }
            tidy = shorter == null ? tidy : shorter;
        }
        return tidy;
    }
}
