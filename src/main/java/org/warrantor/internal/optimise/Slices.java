package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.ResultSketch;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.problem.Range;

/**
 * The cost along one range or over two, with the others at their best. The points are priced as a search prices them,
 * so simulated ones share their random numbers, and are then shifted together to pass through the result.
 */
public final class Slices {
    private static final int STEPS = 48;
    private static final int SLOW_STEPS = 20;
    private static final int PLANE_STEPS = 24;
    private static final int SLOW_PLANE_STEPS = 11;
    /** Shares of a range on either side of the best value, which round the floor of a narrow valley. */
    private static final double[] NEAR = {-0.07, -0.035, -0.015, -0.006, 0.006, 0.015, 0.035, 0.07};

    /**
     * The cost at one value of each range.
     *
     * @param cost NaN where it is infinite or has no meaning
     */
    public record Cell(double value, double cost, boolean feasible) {}

    /** For each value of the first range, a row of cells along the second. */
    public record Plane(List<Double> values, List<List<Cell>> rows) {}

    private final Landscape landscape;
    private final double[] best;
    private final double least;
    private final boolean slow;

    public Slices(ResultSketch sketch, Evaluator evaluator) {
        landscape = new Landscape(sketch.candidate(), evaluator);
        best = landscape.space.start();
        for (int i = 0; i < best.length; i++) {
            best[i] = sketch.result().parameters().getOrDefault(ranges().get(i).name(), best[i]);
        }
        least = sketch.withoutMaintenance()
                ? Double.NaN
                : sketch.result().expectedCost().value();
        landscape.survey();
        slow = landscape.roughIsSimulated() || sketch.candidate().definition().isSystem();
    }

    public List<Range> ranges() {
        return landscape.space.ranges;
    }

    public double best(int range) {
        return best[range];
    }

    public boolean simulated() {
        return landscape.simulated();
    }

    /** True if the search spaces this range's values by their logarithm. */
    public boolean logarithmic(int range) {
        Range bounds = ranges().get(range);
        return bounds.min() > 0 && landscape.space.value(range, 0.5) < 0.4 * bounds.max();
    }

    public List<Cell> along(int range) {
        Cuts values = new Cuts();
        values.addAll(landscape.space.scan(range, slow ? SLOW_STEPS : STEPS));
        values.add(best[range]);
        for (double offset : NEAR) {
            double position = landscape.space.position(range, best[range]) + offset;
            values.add(landscape.space.snap(range, landscape.space.value(range, position)));
        }
        return cells(
                best,
                range,
                values.upTo(
                        Double.NEGATIVE_INFINITY,
                        landscape.space.snap(range, ranges().get(range).max()),
                        0),
                Fidelity.MEDIUM);
    }

    public Plane over(int first, int second) {
        int steps = slow ? SLOW_PLANE_STEPS : PLANE_STEPS;
        double[] across = landscape.space.scan(second, steps);
        List<Double> values = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        for (double value : landscape.space.scan(first, steps)) {
            values.add(value);
            rows.add(cells(Vectors.with(best, first, value), second, across, slow ? Fidelity.ROUGH : Fidelity.MEDIUM));
        }
        return new Plane(values, rows);
    }

    private List<Cell> cells(double[] through, int range, double[] values, Fidelity fidelity) {
        double gap = least - at(best, fidelity).cost;
        double shift = Double.isFinite(gap) ? gap : 0;
        return landscape.inParallel(values.length, i -> {
            double[] where = Vectors.with(through, range, values[i]);
            PricedPoint point = at(where, fidelity);
            boolean feasible = point.violation == 0 || Arrays.equals(where, best);
            return new Cell(
                    values[i], Double.isFinite(point.cost) ? Math.max(0, point.cost + shift) : Double.NaN, feasible);
        });
    }

    private PricedPoint at(double[] values, Fidelity fidelity) {
        try {
            return landscape.at(values, fidelity);
        } catch (BadInput e) { // the search may never have come here
            return new PricedPoint(values, Double.POSITIVE_INFINITY, new double[0]);
        }
    }
}
