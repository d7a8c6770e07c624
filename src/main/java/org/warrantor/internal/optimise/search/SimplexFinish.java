package org.warrantor.internal.optimise.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.warrantor.internal.optimise.landscape.PricedPoint;

/**
 * Follows a kinked ridge that runs along no axis, where a quadratic model is of no use, by Commons Math's Nelder–Mead.
 * A simplex may collapse on a ridge too, so it starts again for as long as that gains.
 */
final class SimplexFinish {
    private static final double FIRST_SIZE = 0.02;
    private static final int EVALUATIONS_PER_RANGE = 80;
    private static final int MOST_STARTS = 8;

    /** Among more ranges than this, a simplex makes no headway. */
    private static final int MOST_RANGES = 8;

    private final InterpolationSet seen;
    private final int[] ranges;
    private Observation lowest;

    private SimplexFinish(InterpolationSet seen, Observation from, int[] ranges) {
        this.seen = seen;
        this.ranges = ranges;
        lowest = from;
    }

    /** Adds its points to those seen. It moves the free ranges that are off their bounds, and keeps to the constraints. */
    static void run(InterpolationSet seen, Observation from, boolean[] free, double tolerance) {
        int[] ranges = IntStream.range(0, free.length)
                .filter(i -> free[i] && from.positions[i] > 0 && from.positions[i] < 1)
                .toArray();
        SimplexFinish finish = new SimplexFinish(seen, from, ranges);
        boolean gaining = ranges.length > 0 && ranges.length <= MOST_RANGES && from.point.violation == 0;
        for (int start = 0; gaining && start < MOST_STARTS; start++) {
            PricedPoint before = finish.lowest.point;
            finish.descend(start % 2 == 0 ? FIRST_SIZE : -FIRST_SIZE, tolerance);
            gaining = finish.lowest.point.beats(before, tolerance);
        }
    }

    private void descend(double size, double tolerance) {
        Observation origin = lowest;
        double[] sides = new double[ranges.length];
        Arrays.fill(sides, size);
        try {
            new SimplexOptimizer(0, tolerance / 10)
                    .optimize(
                            new MaxEval(EVALUATIONS_PER_RANGE * ranges.length),
                            new ObjectiveFunction(moves -> cost(origin, moves)),
                            GoalType.MINIMIZE,
                            new InitialGuess(new double[ranges.length]),
                            new NelderMeadSimplex(sides));
        } catch (TooManyEvaluationsException e) {
            // the lowest point so far stands
        }
    }

    private double cost(Observation origin, double[] moves) {
        double[] offset = new double[origin.positions.length];
        for (int k = 0; k < ranges.length; k++) {
            offset[ranges[k]] = moves[k];
        }
        Observation there = seen.observe(origin, offset);
        lowest = there.point.beats(lowest.point, 0) ? there : lowest;
        return there.point.violation > 0 ? Double.POSITIVE_INFINITY : there.figures[0];
    }
}
