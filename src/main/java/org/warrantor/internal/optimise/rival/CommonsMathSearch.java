package org.warrantor.internal.optimise.rival;

import java.util.Arrays;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.random.Well19937c;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.PricedPoint;

/**
 * Runs one of Commons Math's optimisers from start after start until the budget is spent. They know no constraints, so
 * they minimise an augmented Lagrangian, whose multipliers are corrected between rounds.
 */
public final class CommonsMathSearch {
    public enum Optimizer {
        BOBYQA,
        CMA_ES,
        NELDER_MEAD
    }

    private static final double FIRST_RADIUS = 0.2;
    private static final double SETTLED = 1e-8;
    private static final int MOST_ROUNDS = 8;

    /** The rounds close in on a constraint from outside, so they aim this far inside it. */
    private static final double MARGIN = 1e-6;

    private final Optimizer optimizer;
    private final BlackBox box;
    private final double[] multipliers;
    private final double scale;
    private double stiffness = 30;
    private PricedPoint lowest;
    private double lowestMerit;

    private CommonsMathSearch(Optimizer optimizer, BlackBox box) {
        this.optimizer = optimizer;
        this.box = box;
        lowest = box.nextStart();
        scale = lowest.scale();
        multipliers = new double[lowest.excesses.length];
    }

    public static void run(Optimizer optimizer, BlackBox box) {
        for (int restart = 0; ; restart++) { // until the budget is spent
            new CommonsMathSearch(optimizer, box).descend(restart);
        }
    }

    private void descend(int restart) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            lowestMerit = Double.POSITIVE_INFINITY;
            try {
                minimise(box.space.positions(lowest.values), FIRST_RADIUS / Math.pow(4, Math.min(round, 4)), restart);
            } catch (MathIllegalStateException e) {
                // stuck on a plateau: the lowest point so far stands
            }
            double change = 0;
            for (int i = 0; i < multipliers.length; i++) {
                double next = stiffness * pressure(lowest, i);
                change = Math.max(change, Math.abs(next - multipliers[i]) / stiffness);
                multipliers[i] = next;
            }
            if (change < MARGIN) {
                return;
            }
            stiffness *= 3;
        }
    }

    private void minimise(double[] start, double radius, int restart) {
        int n = start.length;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        double[] radii = new double[n];
        Arrays.setAll(radii, i -> Math.max(radius, Math.min(0.4, box.space.stride(i))));
        SimpleBounds bounds = new SimpleBounds(new double[n], ones);
        ObjectiveFunction merit = new ObjectiveFunction(this::merit);
        switch (optimizer) {
            case BOBYQA ->
                new BOBYQAOptimizer(2 * n + 1, radius, 1e-6)
                        .optimize(MaxEval.unlimited(), merit, GoalType.MINIMIZE, new InitialGuess(start), bounds);
            case CMA_ES ->
                new CMAESOptimizer(
                                Integer.MAX_VALUE,
                                0,
                                true,
                                0,
                                0,
                                new Well19937c(box.random.nextLong()),
                                false,
                                new SimpleValueChecker(SETTLED / 10, 0))
                        .optimize(
                                MaxEval.unlimited(),
                                merit,
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                bounds,
                                new CMAESOptimizer.Sigma(radii),
                                // Hansen's population, doubled at each restart
                                new CMAESOptimizer.PopulationSize(
                                        (4 + (int) (3 * Math.log(n))) << Math.min(restart, 6)));
            case NELDER_MEAD -> simplex(start, radii);
        }
    }

    /** The simplex knows no bounds, so it moves in angles u, with position (1 − cos u) / 2. */
    private void simplex(double[] start, double[] radii) {
        MultivariateFunction folded = angles ->
                merit(Arrays.stream(angles).map(u -> (1 - Math.cos(u)) / 2).toArray());
        double[] first = Arrays.stream(start).map(x -> Math.acos(1 - 2 * x)).toArray();
        double[][] vertices = new double[start.length + 1][];
        Arrays.setAll(vertices, i -> i == 0 ? first : Vectors.with(first, i - 1, first[i - 1] + 2 * radii[i - 1]));
        new SimplexOptimizer(SETTLED, 0)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(folded),
                        GoalType.MINIMIZE,
                        new InitialGuess(first),
                        new NelderMeadSimplex(vertices));
    }

    private double pressure(PricedPoint point, int i) {
        return Math.max(0, Math.min(1e3, point.excesses[i]) + MARGIN + multipliers[i] / stiffness);
    }

    private double merit(double[] positions) {
        PricedPoint point = box.at(positions);
        if (Double.isInfinite(point.cost)) { // a wall that a quadratic model can still work beside
            return 2 * Math.min(lowestMerit, 1e9) + 1;
        }
        double merit = Math.min(point.cost / scale, 1e9);
        for (int i = 0; i < multipliers.length; i++) {
            merit += stiffness / 2 * pressure(point, i) * pressure(point, i);
        }
        if (merit < lowestMerit) {
            lowestMerit = merit;
            lowest = point;
        }
        return merit;
    }
}
