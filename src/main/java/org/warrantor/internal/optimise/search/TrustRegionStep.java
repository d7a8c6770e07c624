package org.warrantor.internal.optimise.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Vectors;

/**
 * The step that a model recommends: the least of its Lagrangian within the unit box, the linearised constraints and
 * a radius, as in sequential quadratic programming. The radius is met by damping the Hessian, the bounds by an active
 * set, and the constraints by a stiff penalty, so that one which cannot be met within the radius is broken least.
 */
final class TrustRegionStep {
    private static final double STIFFNESS = 1e8;
    private static final int MOST_TRIES = 40;

    final double[] offset;

    /** What a unit of room in each constraint would save. */
    final double[] multipliers;

    private final double[] from;
    private final boolean[] moving;
    private final double[][] gradients;
    private final double[][] hessian;
    private final double[] excesses;
    private final double[][] system;

    /** @param room how far inside each constraint to aim */
    TrustRegionStep(
            QuadraticModel model, Observation centre, boolean[] moving, double[] prices, double radius, double room) {
        int n = moving.length;
        this.from = centre.positions;
        this.moving = moving;
        gradients = model.gradients;
        offset = new double[n];
        multipliers = prices.clone();
        excesses = new double[prices.length];
        system = new double[n][n];
        hessian = new double[n][];
        for (int i = 0; i < n; i++) {
            hessian[i] = model.hessians[0][i].clone();
            for (int c = 0; c < prices.length; c++) {
                Vectors.add(hessian[i], prices[c], model.hessians[c + 1][i]);
            }
        }
        // Later passes move each linearised constraint by what its curvature adds over the step before.
        for (int pass = 0; pass < (prices.length > 0 ? 3 : 1); pass++) {
            for (int c = 0; c < prices.length; c++) {
                double bend = model.rise(c + 1, offset) - Vectors.dot(gradients[c + 1], offset);
                excesses[c] = centre.figures[c + 1] + room + bend;
            }
            within(radius);
        }
    }

    double length() {
        return Math.sqrt(Vectors.dot(offset, offset));
    }

    /** Bisects the logarithm of the damping until the step is nearly as long as the radius. */
    private void within(double radius) {
        double weak = 1e-9;
        double strong = 1e15;
        if (solve(weak) && length() <= radius) {
            return;
        }
        for (int tries = 0; tries < MOST_TRIES && strong > 1.001 * weak; tries++) {
            double damping = Math.sqrt(weak * strong);
            if (!solve(damping) || length() > radius) {
                weak = damping;
            } else if (length() > 0.9 * radius) {
                return;
            } else {
                strong = damping;
            }
        }
        if (!solve(strong)) {
            Arrays.fill(offset, 0);
        }
    }

    /** False if the damping leaves the problem without a least. */
    private boolean solve(double damping) {
        int n = offset.length;
        boolean[] free = new boolean[n];
        boolean[] pressing = new boolean[excesses.length];
        Arrays.fill(offset, 0);
        for (int i = 0; i < n; i++) {
            free[i] = moving[i] && from[i] > 0 && from[i] < 1;
        }
        for (int c = 0; c < pressing.length; c++) {
            pressing[c] = excesses[c] > 0 || multipliers[c] > 0;
        }
        for (int tries = 0; tries < MOST_TRIES + 2 * n; tries++) {
            double[] newton = newton(damping, free, pressing);
            if (newton == null) {
                return false;
            }
            if (advance(newton, free, pressing) && !release(damping, free, pressing)) {
                break;
            }
        }
        for (int c = 0; c < pressing.length; c++) {
            multipliers[c] = pressing[c] ? STIFFNESS * Math.max(0, excess(c)) : 0;
        }
        return true;
    }

    private double excess(int c) {
        return excesses[c] + Vectors.dot(gradients[c + 1], offset);
    }

    private double slope(int i, double damping, boolean[] pressing) {
        double slope = gradients[0][i] + Vectors.dot(hessian[i], offset) + damping * offset[i];
        for (int c = 0; c < pressing.length; c++) {
            slope += pressing[c] ? STIFFNESS * excess(c) * gradients[c + 1][i] : 0;
        }
        return slope;
    }

    private double @Nullable [] newton(double damping, boolean[] free, boolean[] pressing) {
        int n = offset.length;
        double[] move = new double[n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double entry = hessian[i][j] + (i == j ? damping : 0);
                for (int c = 0; c < pressing.length; c++) {
                    entry += pressing[c] ? STIFFNESS * gradients[c + 1][i] * gradients[c + 1][j] : 0;
                }
                system[i][j] = free[i] && free[j] ? entry : i == j ? 1 : 0;
            }
            move[i] = free[i] ? -slope(i, damping, pressing) : 0;
        }
        if (!Cholesky.factor(system, n)) {
            return null;
        }
        Cholesky.solve(system, move, n);
        return move;
    }

    /** Moves as far as the first bound or constraint in the way, which it then holds; true if there was none. */
    private boolean advance(double[] move, boolean[] free, boolean[] pressing) {
        int n = offset.length;
        double share = 1;
        int obstacle = -1;
        for (int k = 0; k < n + pressing.length; k++) {
            double reach;
            if (k < n) {
                reach = move[k] == 0 ? 1 : ((move[k] > 0 ? 1 : 0) - from[k] - offset[k]) / move[k];
            } else {
                double rate = Vectors.dot(gradients[k - n + 1], move);
                reach = pressing[k - n] || rate <= 0 ? 1 : -excess(k - n) / rate;
            }
            if (reach < share) {
                share = Math.max(0, reach);
                obstacle = k;
            }
        }
        Vectors.add(offset, share, move);
        if (obstacle >= n) {
            pressing[obstacle - n] = true;
        } else if (obstacle >= 0) {
            free[obstacle] = false;
            offset[obstacle] = (move[obstacle] > 0 ? 1 : 0) - from[obstacle];
        }
        return obstacle < 0;
    }

    /** Lets go of one constraint or bound that holds the step back from the wrong side; false if none does. */
    private boolean release(double damping, boolean[] free, boolean[] pressing) {
        for (int c = 0; c < pressing.length; c++) {
            if (pressing[c] && excess(c) < 0) {
                pressing[c] = false;
                return true;
            }
        }
        for (int i = 0; i < offset.length; i++) {
            if (moving[i] && !free[i] && slope(i, damping, pressing) * (from[i] + offset[i] - 0.5) > 0) {
                free[i] = true;
                return true;
            }
        }
        return false;
    }
}
