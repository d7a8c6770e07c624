package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;

/**
 * Descends to the bottom of one basin: by Brent's method in one range, and by Powell's BOBYQA in more. Constraints enter
 * through an augmented Lagrangian, and the point returned is the best that was actually tried.
 */
final class Polisher {
    private final Landscape landscape;
    private final Space space;
    private final Stage stage;
    private final @Nullable Tooth tooth;
    private final double[] start;

    /** Where each range stands, from 0 to 1 across the range or the tooth. */
    private final double[] positions;

    private final double[] multipliers;
    private final double scale;
    private double stiffness = 30;
    private Point best;
    private Point lowest;
    private double lowestMerit;

    private Polisher(Landscape landscape, double[] start, Stage stage) {
        this.landscape = landscape;
        this.space = landscape.space;
        this.stage = stage;
        this.start = start;
        tooth = Tooth.around(landscape, start);
        best = landscape.at(start, stage);
        lowest = best;
        scale = best.cost > 0 ? best.cost : 1;
        multipliers = new double[best.excesses.length];
        positions = new double[start.length];
        Arrays.setAll(positions, i -> space.position(i, start[i]));
        if (tooth != null && Double.isFinite(best.cost)) {
            double low = tooth.edge(0, start);
            double within = (positions[tooth.range] - low) / (tooth.edge(1, start) - low);
            positions[tooth.range] = within > 1e-6 ? (within < 1 - 1e-6 ? within : 1) : 0;
        }
    }

    /**
     * @param radius the size of the first steps, as a share of each range
     * @param grids whether fine grids move too, off their steps
     */
    static Point polish(Landscape landscape, double[] start, Stage stage, double radius, boolean grids) {
        Polisher polisher = new Polisher(landscape, start, stage);
        List<Integer> free = new ArrayList<>();
        for (int i = 0; i < start.length; i++) {
            if (landscape.space.smooth(i) && (grids || !landscape.space.grid(i))) {
                free.add(i);
            }
        }
        if (!free.isEmpty() && Double.isFinite(polisher.best.cost)) {
            polisher.run(free, radius);
        }
        return polisher.best;
    }

    private void run(List<Integer> free, double radius) {
        double finest = landscape.simulated()
                ? (stage == Stage.FINE ? 4e-3 : 1.5e-2)
                : stage == Stage.FINE ? Math.sqrt(landscape.noise()) / 15 : 2e-3;
        int rounds = landscape.constrained() ? (stage == Stage.FINE && !landscape.simulated() ? 8 : 3) : 1;
        for (int round = 0; round < rounds; round++) {
            lowestMerit = Double.POSITIVE_INFINITY;
            merit(positions.clone());
            double first = Math.max(2 * finest, round == 0 ? radius : radius / 4);
            List<Integer> moving = stage == Stage.FINE ? unpinned(free) : free;
            descend(moving, first, round == 0 ? finest : finest / 3);
            if (stage == Stage.FINE && unpinned(free).size() != moving.size()) {
                descend(unpinned(free), first, finest);
            }
            double change = 0;
            for (int i = 0; i < multipliers.length; i++) {
                double next = Math.max(0, multipliers[i] + stiffness * lowest.excesses[i]);
                change = Math.max(change, Math.abs(next - multipliers[i]) / stiffness);
                multipliers[i] = next;
            }
            if (change < landscape.noise()) {
                break;
            }
            stiffness *= 3;
        }
        if (lowest.violation > 0
                && best.violation == 0) { // the nearest point towards a feasible one that is feasible too
            double[] from = lowest.values;
            double[] to = best.values;
            DoublePredicate feasible = share -> tried(between(from, to, share)).violation == 0;
            double share = 1;
            while (share > 1e-8 && feasible.test(share / 8)) {
                share /= 8;
            }
            Cuts.boundary(feasible, share, share / 8, share / 200);
        }
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] values = new double[from.length];
        Arrays.setAll(values, i -> from[i] + share * (to[i] - from[i]));
        return values;
    }

    /** Leaves out the ranges that press against a bound: a cusp there would spoil the quadratic model of the rest. */
    private List<Integer> unpinned(List<Integer> free) {
        List<Integer> moving = new ArrayList<>();
        double inward = landscape.simulated() ? 0.02 : 3e-4;
        for (int i : free) {
            double before = lowestMerit;
            boolean onBound = positions[i] == 0 || positions[i] == 1;
            if (!onBound || merit(Vectors.with(positions, i, positions[i] == 0 ? inward : 1 - inward)) < before) {
                moving.add(i);
            }
        }
        return moving;
    }

    private void descend(List<Integer> moving, double radius, double finest) {
        int n = moving.size();
        double[] base = positions.clone();
        MultivariateFunction merit = moved -> {
            double[] all = base.clone();
            for (int k = 0; k < n; k++) {
                all[moving.get(k)] = moved[k] < 1e-12 ? 0 : moved[k] > 1 - 1e-12 ? 1 : moved[k];
            }
            return merit(all);
        };
        try {
            if (n == 1) {
                alongOne(merit, moving.get(0), radius, finest);
            } else if (n > 1) {
                double[] guess = new double[n];
                double[] ones = new double[n];
                Arrays.setAll(guess, k -> base[moving.get(k)]);
                Arrays.fill(ones, 1);
                new BOBYQAOptimizer(2 * n + 1, radius, finest)
                        .optimize(
                                new MaxEval((landscape.simulated() || stage != Stage.FINE ? 25 : 80) * (n + 1)),
                                new ObjectiveFunction(merit),
                                GoalType.MINIMIZE,
                                new InitialGuess(guess),
                                new SimpleBounds(new double[n], ones));
            }
        } catch (MathIllegalStateException e) {
            // out of evaluations, or on a plateau: the best point so far stands
        }
    }

    /** Widens the bracket until its lowest point is inside it or on a bound. */
    private void alongOne(MultivariateFunction merit, int range, double radius, double finest) {
        double low;
        double high;
        double step = radius;
        do {
            low = Math.max(0, positions[range] - step);
            high = Math.min(1, positions[range] + step);
            merit.value(new double[] {low});
            merit.value(new double[] {high});
            step *= 2;
        } while ((positions[range] == low && low > 0) || (positions[range] == high && high < 1));
        double at = positions[range];
        boolean onBound = at == 0 || at == 1;
        double before = lowestMerit;
        if (!onBound || merit.value(new double[] {at == 0 ? finest : 1 - finest}) < before) {
            new BrentOptimizer(1e-10, finest / 2)
                    .optimize(
                            new MaxEval(100),
                            new UnivariateObjectiveFunction(x -> merit.value(new double[] {x})),
                            GoalType.MINIMIZE,
                            new SearchInterval(low, high, onBound ? (low + high) / 2 : at));
        }
    }

    /** The augmented Lagrangian. The lowest point seen becomes the current one. */
    private double merit(double[] at) {
        double[] values = start.clone();
        for (int i = 0; i < at.length; i++) {
            values[i] = space.smooth(i) && at[i] != space.position(i, start[i]) ? space.value(i, at[i]) : start[i];
        }
        if (tooth != null) {
            double low = tooth.edge(0, values);
            values[tooth.range] = space.value(tooth.range, low + at[tooth.range] * (tooth.edge(1, values) - low));
        }
        Point point = tried(values);
        double merit = Math.min(point.cost / scale, 1e3);
        for (int i = 0; i < multipliers.length; i++) {
            double pressed = Math.max(0, Math.min(1e3, point.excesses[i]) + multipliers[i] / stiffness);
            merit += stiffness / 2 * pressed * pressed;
        }
        if (Double.isInfinite(point.cost)) { // a wall that a quadratic model can still work beside
            return 2 * Math.min(lowestMerit, 1e9) + 1;
        }
        if (merit < lowestMerit) {
            lowestMerit = merit;
            lowest = point;
            System.arraycopy(at, 0, positions, 0, at.length);
        }
        return merit;
    }

    private Point tried(double[] values) {
        Point point = landscape.at(values, stage);
        best = best.orBetter(point);
        return point;
    }
}
