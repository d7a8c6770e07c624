package org.warrantor.internal.lifetime;

/** Inverts a cumulative hazard that has no closed inverse, by Newton's method inside a bracket. */
final class Inversion {
    private Inversion() {}

    static double solve(Law law, double age, double draw, double limit) {
        double spent = law.cumulativeHazard(age);
        double low = 0;
        double high = Double.isFinite(limit) ? limit : Math.max(age, 1);
        double gained = law.cumulativeHazard(age + high) - spent;
        while (gained < draw) {
            if (high >= limit || high > 1e200) {
                return Double.POSITIVE_INFINITY;
            }
            low = high;
            high *= 4;
            gained = law.cumulativeHazard(age + high) - spent;
        }
        double x = high;
        for (int step = 0; step < 300 && draw > 0; step++) {
            // Newton on log H against log x is exact for a power law, and never leaves x > 0.
            double next = x * Math.pow(draw / gained, gained / (x * law.hazard(age + x)));
            if (Math.abs(next - x) <= 1e-13 * x && Math.abs(gained - draw) <= 1e-6 * draw) {
                return next;
            }
            x = next > low && next < high && (step < 12 || step % 2 == 0)
                    ? next
                    : low == 0 ? high / 8 : (low + high) / 2;
            gained = law.cumulativeHazard(age + x) - spent;
            if (gained < draw) {
                low = x;
            } else {
                high = x;
            }
            if (high - low <= 1e-15 * (age + high) || Math.abs(gained - draw) <= 4e-16 * spent) {
                break;
            }
        }
        return draw > 0 ? x : 0;
    }
}
