package org.warrantor.internal.availability.quasirenewal;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Cells;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.warranty.Cover;

/** One life or one job: a duration times a scale. It counts only if it ends before its limit, which is on a node. */
final class ScaledDuration {
    /** What one value of a law costs, in the units of the budget. */
    private static final int LAW_COST = 60;

    final double scale;
    final TimeGrid grid;

    private final Duration duration;
    private final double limit;

    /** True if even the middle half of the law does not span a step of the coarsest grid. */
    private final boolean narrow;

    private @Nullable NodeMasses weights;

    /** The width is that of the duration before it is scaled. */
    ScaledDuration(Duration duration, double width, double scale, double limit, TimeGrid grid) {
        this.duration = duration;
        this.scale = scale;
        this.limit = limit;
        this.grid = grid;
        narrow = duration.fixed() || scale * width < 0.99 * grid.firstStep;
    }

    boolean fixed() {
        return duration.fixed();
    }

    double length() {
        return scale * duration.value();
    }

    double cdf(double time) {
        grid.budget.spend(LAW_COST);
        return duration.cdf(Math.min(time, limit) / scale);
    }

    /** Just before a time. */
    double density(double time) {
        double rounding = Cover.SAME_INSTANT * grid.horizon;
        return time > rounding && time <= limit + rounding ? duration.density(time / scale) / scale : 0;
    }

    /** The chance of reaching the limit. */
    double outlasts() {
        return duration.survival(limit / scale);
    }

    /** The distribution function of the duration's end, at the nodes, if it starts at one time with some chance. */
    NodeMasses from(double start, double chance) {
        int first = (int) (start / grid.step) + 1;
        double[] masses = new double[(int) Math.max(0, Math.min(grid.nodes - first, limit / grid.step + 2))];
        double before = 0;
        for (int i = 0; i < masses.length && before < 1; i++) {
            double upTo = cdf((first + i) * grid.step - start);
            masses[i] = chance * (upTo - before);
            before = upTo;
        }
        return NodeMasses.trimmed(first, masses, grid.negligible / 100);
    }

    /**
     * Node weights that keep each cell's mass and mean, so that a convolution with them is exact for a function that is
     * straight between the nodes. They add to the variance: h²/6 for a wide law, which extrapolation removes, but an
     * amount that is no power of h for a narrow one. That is taken back by a second difference.
     */
    NodeMasses weights() {
        if (weights == null) {
            int count = reach((int) Math.min(grid.nodes, Math.rint(limit / grid.step)));
            Cells cells = new Cells(duration, grid.step / scale, count);
            grid.budget.spend((long) LAW_COST * cells.evaluations() + count);
            int used = cells.used();
            double[] shares = new double[used + 2];
            for (int i = 0; i < used; i++) {
                double bend = narrow ? cells.bends[i] : 0;
                shares[i] += (i == 0 ? 1 : cells.means[i - 1]) - cells.means[i] - bend / 2;
                shares[i + 1] += bend;
                shares[i + 2] -= bend / 2;
            }
            shares[used] += cells.means[used - 1] - duration.survival(used * grid.step / scale);
            weights = NodeMasses.trimmed(0, shares, grid.negligible / 100);
        }
        return weights;
    }

    /** About the number of cells past which the chance is negligible, if that is fewer. */
    private int reach(int most) {
        int count = 1;
        while (count < most && duration.survival(count * grid.step / scale) > grid.negligible / 100) {
            count += 1 + count / 2;
        }
        if (Math.min(count, most) > TimeGrid.MOST_NODES) {
            throw new Budget.Exceeded();
        }
        return Math.min(count, most);
    }

    /** An {@link EventTime} may keep this duration for its formula long after its weights were needed. */
    void forgetWeights() {
        weights = null;
    }
}
