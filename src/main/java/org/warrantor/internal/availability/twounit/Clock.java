package org.warrantor.internal.availability.twounit;

import java.util.Arrays;
import org.warrantor.internal.lifetime.Cells;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Budget;

/**
 * A duration on the lattice. It ends at one of the two nodes round its true end, with the chances that keep its mean.
 *
 * @param running the chance that it runs through each cell; the last is 0
 * @param visits at each node, the part of its ending that is a maintenance; it may be shorter
 * @param cutOff the chance that is ended early, at the last node
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Clock(double[] running, double[] visits, double cutOff) {
    /** Cut off where the rest holds no more than about this share of the mean, or after the most cells. */
    static Clock of(Duration duration, double step, double tail, double mostCells, Budget budget) {
        double end = duration.quantile(1 - tail);
        double spread = end / duration.quantile(0.9);
        end = spread > 1 ? duration.quantile(1 - Math.max(1e-15, tail / spread)) : end;
        double cells = Math.min(Math.ceil(end / step), mostCells);
        if (!(cells <= StepSizes.MOST_CELLS)) {
            throw new Budget.Exceeded();
        }
        budget.spend(100 * (long) cells);
        double[] running = Arrays.copyOf(new Cells(duration, step, (int) cells).means, (int) cells + 1);
        return new Clock(running, new double[0], cells == mostCells ? 0 : duration.survival(cells * step));
    }

    /** One that outlasts so many nodes. */
    static Clock waiting(int nodes) {
        double[] running = new double[nodes + 1];
        Arrays.fill(running, 0, nodes, 1);
        return new Clock(running, new double[0], 0);
    }

    /** This life, ended by a maintenance at an age. */
    Clock until(double age, Duration life, double step) {
        double place = StepSizes.cells(age, step);
        if (place >= running.length - 1) {
            return this;
        }
        int node = (int) place;
        double part = place - node;
        double due = life.survival(age);
        double[] shorter = Arrays.copyOf(running, node + 2);
        shorter[node] = part * (life.survival(node * step) + due) / 2;
        shorter[node + 1] = 0;
        double[] maintained = new double[node + 2];
        maintained[node] = (1 - part) * due;
        maintained[node + 1] = part * due;
        return new Clock(shorter, maintained, 0);
    }

    int nodes() {
        return running.length;
    }

    double visit(int node) {
        return node < visits.length ? visits[node] : 0;
    }
}
