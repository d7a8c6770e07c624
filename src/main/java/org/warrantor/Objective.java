package org.warrantor;

import java.util.List;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.problem.Range;
import org.warrantor.result.InputException;

/**
 * A strategy's expected cost as a function of its ranges, for an optimiser of your own. It is thread-safe. The same
 * point always gives the same value, and simulated points share their random numbers. The file's constraints play no part.
 */
public final class Objective {
    private final Evaluator evaluator;
    private final Candidate candidate;
    private final List<Range> ranges;

    Objective(Evaluator evaluator, Candidate candidate) {
        this.evaluator = evaluator;
        this.candidate = candidate;
        this.ranges = candidate.ranges();
    }

    /** The ranges that the cost depends on, in the file's order. A point has one number for each. */
    public List<String> names() {
        return ranges.stream().map(Range::name).toList();
    }

    public double[] lowerBounds() {
        return ranges.stream().mapToDouble(Range::min).toArray();
    }

    public double[] upperBounds() {
        return ranges.stream().mapToDouble(Range::max).toArray();
    }

    /** 0 for a continuous range. */
    public double[] steps() {
        return ranges.stream().mapToDouble(Range::step).toArray();
    }

    /**
     * The expected cost, at the engine's precision; positive infinity if it is unbounded. A number for a grid is rounded
     * to the nearest step.
     *
     * @throws InputException if the point is outside the bounds, or the problem has no meaning there
     */
    public double value(double[] point) {
        Place place = Place.of("point");
        if (point.length != ranges.size()) {
            throw new BadInput(
                    place, "expected " + ranges.size() + " numbers, for " + names() + ", but got " + point.length);
        }
        double[] values = new double[point.length];
        for (int i = 0; i < values.length; i++) {
            Range range = ranges.get(i);
            if (!(point[i] >= range.min() && point[i] <= range.max())) {
                throw new BadInput(
                        place,
                        range.name() + " is " + point[i] + ", outside its range of " + range.min() + " to "
                                + range.max());
            }
            values[i] = range.nearest(point[i]);
        }
        return candidate
                .at(ranges, values)
                .evaluateCached(evaluator)
                .expectedCost()
                .value();
    }
}
