package org.warrantor.internal.rule;

import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.warranty.Cover;

/**
 * The states at which the cost to come is computed: where age lines cross the times of a grid. A line starts at age 0
 * at each time, and older lines reach up to the initial age. Ageing never leaves a line, so only an action needs
 * interpolation.
 *
 * <p>A third coordinate, the layer, is the time of the previous action under Kijima I, and the delay of wear-out in the
 * bathtub model. There a line is one of constant age less delay, so that an early repair moves across the layers of its
 * line, and a late one across the lines of its layer.
 */
final class AgeLattice {
    final CustomerProblem customer;
    final double[] times;
    /** Whether prices may differ just before and just after each time. */
    final boolean[] breaks;
    /** Each line's age less the time. */
    final Nodes lines;
    /** In the bathtub model, minus the delay of each layer, so that the longest comes first and the last is 0. */
    final Nodes delays;

    final int steps;
    /** The usual distance between times. */
    final double step;

    /**
     * Equal steps, cut again at every break. So the cost changes smoothly as a break moves.
     *
     * @param parts the least number of steps between two breaks
     * @param more breaks besides the customer's
     */
    AgeLattice(CustomerProblem customer, double step, int parts, double[] more) {
        this.customer = customer;
        this.step = step;
        double horizon = customer.horizon();
        double gap = Cover.SAME_INSTANT * horizon;
        Cuts stated = new Cuts();
        stated.addAll(customer.breaks());
        stated.addAll(more);
        double[] ends = stated.upTo(0, horizon, gap);
        Cuts all = new Cuts();
        all.add(0);
        double from = 0;
        for (double to : ends) {
            boolean narrow = to - from < parts * step;
            for (int i = narrow ? 1 : (int) (from / step); narrow ? i < parts : i * step < to - gap; i++) {
                double time = narrow ? from + (to - from) * i / parts : i * step;
                if (time > from + gap) {
                    all.add(time);
                }
            }
            all.add(to);
            from = to;
        }
        times = all.toArray();
        steps = times.length - 1;
        breaks = new boolean[times.length];
        for (double time : ends) {
            breaks[nearest(time)] = true;
        }
        double[] older = upTo(customer.actions().plan.initialAge());
        double[] offsets = new double[steps + older.length];
        for (int j = 0; j < offsets.length; j++) {
            offsets[j] = j < steps ? -times[steps - j] : older[j - steps];
        }
        lines = new Nodes(offsets);
        double[] skipped = upTo(customer.earlyUntil());
        double[] reversed = new double[skipped.length];
        for (int l = 0; l < reversed.length; l++) {
            reversed[l] = -skipped[skipped.length - 1 - l];
        }
        delays = new Nodes(reversed);
    }

    /** About so many steps, all of them shorter in a finer lattice, as extrapolation needs. */
    static AgeLattice of(CustomerProblem customer, int count) {
        return new AgeLattice(customer, step(customer, count), parts(count), Law.SMOOTH);
    }

    /** A bathtub's early failures end on a step if they can: repairs lead there, and every layer then has the same ages. */
    static double step(CustomerProblem customer, int count) {
        double early = customer.earlyUntil();
        double quarters = Math.rint(4 * early / customer.horizon());
        return (quarters >= 1 && quarters <= 8 ? 4 * early / quarters : customer.horizon()) / count;
    }

    static int parts(int count) {
        return (count + 15) / 16;
    }

    /** Ages from 0 to an end: a step apart, unless they would be too many or too few. */
    private double[] upTo(double end) {
        double horizon = customer.horizon();
        double apart = end > 2.2 * horizon ? step * end / (2 * horizon) : Math.min(step, step * end / (0.1 * horizon));
        int count = end <= Cover.SAME_INSTANT * horizon ? 0 : (int) Math.ceil(end / apart - 1e-6);
        double[] ages = new double[count + 1];
        for (int i = 1; i <= count; i++) {
            ages[i] = i == count ? end : i * apart;
        }
        return ages;
    }

    /** The index of the time that is nearest. */
    int nearest(double time) {
        int n = Math.max(0, Cuts.countUpTo(times, time) - 1);
        return n < steps && times[n + 1] - time < time - times[n] ? n + 1 : n;
    }

    /** About how many states there are, if claims are counted up to this number. */
    long size(int mostClaims) {
        long size = steps * (lines.points.length - steps / 2L) * Math.max(1, mostClaims);
        return customer.actions().state == PricedActions.StateKind.KIJIMA_1
                ? size * (steps / 3 + 1)
                : size * delays.points.length;
    }
}
