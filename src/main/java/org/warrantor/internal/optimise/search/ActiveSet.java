package org.warrantor.internal.optimise.search;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Landscape;

/**
 * The ranges that a descent holds still, on a bound or at the point of a V: a cusp would spoil the model of the rest.
 * Each is probed again at the end, and one that is then let go is not held a second time.
 */
final class ActiveSet {
    final boolean[] moving;

    /** The ranges that move or are held. */
    final boolean[] free;

    private int kinks;

    private final Landscape landscape;
    private final InterpolationSet seen;
    private final boolean[] held;
    private final boolean[] released;

    ActiveSet(Landscape landscape, InterpolationSet seen, boolean[] free) {
        this.landscape = landscape;
        this.seen = seen;
        this.free = free;
        moving = free.clone();
        held = new boolean[free.length];
        released = new boolean[free.length];
    }

    /** One kinked ridge that runs along no axis looks like a V in several ranges. */
    boolean mayBeOnRidge() {
        return kinks > 1;
    }

    private void hold(int i) {
        moving[i] = false;
        held[i] = true;
    }

    /** Holds the ranges that a step would leave on their bounds; false if there are none. */
    boolean holdBounds(Observation centre, double[] step) {
        boolean any = false;
        for (int i = 0; i < moving.length; i++) {
            double at = centre.positions[i];
            if (moving[i] && !released[i] && (at == 0 || at == 1) && step[i] == 0) {
                hold(i);
                any = true;
            }
        }
        return any;
    }

    /** Holds each range whose cost has a V within a step of the centre, and returns the point there; null if none has. */
    @Nullable
    Observation holdKinks(Observation centre, double[] prices, double step) {
        Observation found = null;
        for (int i = 0; i < moving.length; i++) {
            int range = i;
            Observation from = found == null ? centre : found;
            if (moving[i] && !released[i] && Math.abs(from.positions[i] - 0.5) <= 0.5 - 2 * step) {
                double move = Kink.near(
                        offset -> along(from, range, offset).lagrangian(prices), step, landscape.noise() / 10);
                if (!Double.isNaN(move)) {
                    found = along(from, i, move);
                    kinks++;
                    hold(i);
                }
            }
        }
        return found;
    }

    /** Lets go of the ranges that gain by a move this far off their bound, or less off their kink; false if none does. */
    boolean release(Observation centre, double[] prices, double inward) {
        boolean any = false;
        double here = centre.lagrangian(prices) - landscape.noise() / 100;
        for (int i = 0; i < moving.length; i++) {
            double at = centre.positions[i];
            double step = at == 0 || at == 1 ? inward : inward / 30;
            if (held[i]
                    && ((at < 1 && along(centre, i, step).lagrangian(prices) < here)
                            || (at > 0 && along(centre, i, -step).lagrangian(prices) < here))) {
                held[i] = false;
                moving[i] = true;
                released[i] = true;
                any = true;
            }
        }
        return any;
    }

    private Observation along(Observation from, int range, double move) {
        return move == 0 ? from : seen.observe(from, Vectors.with(new double[moving.length], range, move));
    }
}
