package org.warrantor.internal.lifetime;

import org.warrantor.internal.numerics.Draws;

/**
 * Joint survival exp(−p − q − θpq), where p and q are the margins' cumulative hazards at the virtual age and the
 * virtual usage, and 0 ≤ θ ≤ 1.
 */
public record GumbelBarnett(double theta) {
    /** −log of the joint survival. */
    public double spent(double p, double q) {
        return p + q + theta * p * q;
    }

    /** The factor by which one margin's cumulative hazard multiplies the other's hazard. */
    public double coupling(double otherSpent) {
        return 1 + theta * otherSpent;
    }

    /**
     * Draws the next failure given that both margins are past their present values.
     *
     * <p>Given that, q gains an exponential of rate 1 + θp and reaches v. Given v too, p gains z, with the density
     * ((m − k) + k m z) exp(−mz), where m = 1 + θv and k = θ / (1 + θp): an exponential of rate m, and with probability
     * k / m the sum of two.
     */
    public Gap draw(Law time, double age, Law usage, double virtualUsage, Draws draws) {
        double p = time.cumulativeHazard(age);
        double q = usage.cumulativeHazard(virtualUsage);
        double v = q + draws.exponential() / coupling(p);
        double m = coupling(v);
        double first = draws.exponential();
        double second = draws.uniform(); // drawn always, so that near strategies keep in step
        double z = (draws.uniform() * m * coupling(p) < theta ? first + Draws.exponential(second) : first) / m;
        return new Gap(Math.max(0, time.ageAt(p + z) - age), Math.max(0, usage.ageAt(v) - virtualUsage));
    }
}
