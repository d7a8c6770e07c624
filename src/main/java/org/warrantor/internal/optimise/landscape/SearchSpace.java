package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Range;

/** The box that a search runs over. Each range is mapped to [0, 1], by its logarithm if it spans decades. */
public final class SearchSpace {
    private static final double DECADES = 50;

    /** A grid this fine is searched as if it were continuous, and then rounded. */
    public static final int FINE_GRID = 20;

    /** So is a grid of this many steps, if it holds amounts. */
    private static final int FEW_STEPS = 4;

    public final List<Range> ranges;
    private final BitSet counts;

    /** The ranges that end one zone after another, and those that time one visit after another. */
    public final List<List<Integer>> chains = new ArrayList<>();

    SearchSpace(Candidate candidate, List<Range> ranges) {
        this.ranges = ranges;
        counts = candidate.definition().parameters().rangesIn(candidate.counts());
        for (List<Formula> limits : candidate.chains()) {
            addChain(limits);
        }
    }

    private void addChain(List<Formula> limits) {
        List<Integer> chain = new ArrayList<>();
        for (Formula limit : limits) {
            for (int i = 0; i < size(); i++) {
                if (limit.expression() instanceof Expression.Slot slot
                        && slot.index() == ranges.get(i).slot()
                        && !chain.contains(i)) {
                    chain.add(i);
                }
            }
        }
        if (chain.size() > 1) {
            chains.add(chain);
        }
    }

    public int size() {
        return ranges.size();
    }

    public boolean grid(int i) {
        return ranges.get(i).grid();
    }

    /** True if the range is a count of visits or claims. */
    public boolean counts(int i) {
        return counts.get(ranges.get(i).slot());
    }

    /** The greatest value that the range allows. */
    public double last(int i) {
        return snap(i, ranges.get(i).max());
    }

    /** True if the range may take any value between its bounds during a descent. */
    public boolean smooth(int i) {
        Range range = ranges.get(i);
        boolean fine = !range.grid() || range.steps() >= FINE_GRID || (range.steps() >= FEW_STEPS && amount(i));
        return range.max() > range.min() && fine && !(range.grid() && counts(i));
    }

    /** True of a share, and of one of several zones' or visits' limits. Other whole numbers may be labels. */
    private boolean amount(int i) {
        boolean amount = ranges.get(i).min() >= 0 && ranges.get(i).max() <= 1;
        for (List<Integer> chain : chains) {
            amount |= chain.contains(i);
        }
        return amount;
    }

    /** True of a grid whose steps are too long for rounding alone to find its best value. */
    public boolean shortGrid(int i) {
        return grid(i) && (counts(i) || ranges.get(i).steps() < FINE_GRID);
    }

    private boolean logarithmic(Range range) {
        return range.min() > 0 && range.max() > DECADES * range.min();
    }

    public double value(int i, double position) {
        Range range = ranges.get(i);
        if (position <= 0 || position >= 1) {
            return position <= 0 ? range.min() : range.max();
        }
        double value = logarithmic(range)
                ? range.min() * Math.pow(range.max() / range.min(), position)
                : range.min() + position * (range.max() - range.min());
        return clamp(i, value);
    }

    public double clamp(int i, double value) {
        return Math.max(ranges.get(i).min(), Math.min(ranges.get(i).max(), value));
    }

    public double position(int i, double value) {
        Range range = ranges.get(i);
        if (range.max() == range.min()) {
            return 0;
        }
        return logarithmic(range)
                ? Math.log(value / range.min()) / Math.log(range.max() / range.min())
                : (value - range.min()) / (range.max() - range.min());
    }

    /** The nearest value that the range allows. */
    public double snap(int i, double value) {
        return ranges.get(i).nearest(value);
    }

    public double[] snap(double[] values) {
        double[] snapped = new double[values.length];
        Arrays.setAll(snapped, i -> snap(i, values[i]));
        return snapped;
    }

    public double[] values(double[] positions) {
        double[] values = new double[positions.length];
        Arrays.setAll(values, i -> snap(i, value(i, positions[i])));
        return values;
    }

    public double[] positions(double[] values) {
        double[] positions = new double[values.length];
        Arrays.setAll(positions, i -> position(i, values[i]));
        return positions;
    }

    /** One step of a grid, as a share of the range; 0 if it is continuous. */
    public double stride(int i) {
        return grid(i) ? 1.0 / Math.max(1, ranges.get(i).steps()) : 0;
    }

    public double[] stepped(double[] values, int i, int steps) {
        return Vectors.with(values, i, snap(i, values[i] + steps * ranges.get(i).step()));
    }

    /** Zones and visits evenly spaced, and every other range in its middle. */
    public double[] spread() {
        double[] positions = new double[size()];
        Arrays.fill(positions, 0.5);
        for (List<Integer> chain : chains) {
            for (int link = 0; link < chain.size(); link++) {
                positions[chain.get(link)] = (link + 1.0) / (chain.size() + 1);
            }
        }
        return values(positions);
    }

    /** The file's values, and the {@link #spread} one of any range that has none. */
    public double[] start() {
        double[] values = spread();
        Arrays.setAll(
                values,
                i -> Double.isNaN(ranges.get(i).value())
                        ? values[i]
                        : snap(i, ranges.get(i).value()));
        return values;
    }

    /** The greatest difference of position in any range. */
    public double distance(double[] a, double[] b) {
        double distance = 0;
        for (int i = 0; i < a.length; i++) {
            distance = Math.max(distance, Math.abs(position(i, a[i]) - position(i, b[i])));
        }
        return distance;
    }

    /** About so many values across one range, its bounds included, in order; all of them if the grid is small. */
    public double[] scan(int i, int steps) {
        Range range = ranges.get(i);
        boolean all = range.grid() && range.steps() <= 2 * steps;
        Cuts values = new Cuts();
        for (int k = 0; k <= (all ? range.steps() : steps); k++) {
            values.add(all ? range.gridValue(k) : snap(i, value(i, (double) k / steps)));
        }
        return values.upTo(Double.NEGATIVE_INFINITY, snap(i, range.max()), 0);
    }
}
