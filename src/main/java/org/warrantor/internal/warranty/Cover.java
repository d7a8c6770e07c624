package org.warrantor.internal.warranty;

/** A warranty with its numbers worked out. */
public final class Cover {
    /** Instants closer than this share of their size are one: 3 × 0.7 must not come before 2.1. */
    public static final double SAME_INSTANT = 1e-11;

    private final Region region;
    private final boolean renewing;
    private final double maxDuration;
    private final double maxClaims;
    private final double[] until;
    private final double[] untilUsage;

    Cover(Region region, boolean renewing, double maxDuration, double maxClaims, double[] until, double[] untilUsage) {
        this.region = region;
        this.renewing = renewing;
        this.maxDuration = maxDuration;
        this.maxClaims = maxClaims;
        this.until = until;
        this.untilUsage = untilUsage;
    }

    public Region region() {
        return region;
    }

    public boolean renewing() {
        return renewing;
    }

    public double maxDuration() {
        return maxDuration;
    }

    public double maxClaims() {
        return maxClaims;
    }

    /** The same cover, watched only up to a time since the sale. */
    public Cover upTo(double time) {
        return new Cover(region, renewing, Math.min(maxDuration, time), maxClaims, until, untilUsage);
    }

    /** How long the cover lasts for a customer who makes no claim. */
    public double length(double rate) {
        return Math.min(maxDuration, region.length(rate));
    }

    public int phases() {
        return until.length;
    }

    public double until(int phase) {
        return until[phase];
    }

    public double untilUsage(int phase) {
        return untilUsage[phase];
    }

    public int phaseAt(double elapsed, double usage) {
        int phase = 0;
        while (phase < until.length - 1 && (elapsed >= until[phase] || usage >= untilUsage[phase])) {
            phase++;
        }
        return phase;
    }

    /** When the phase ends for a customer with this rate; 0 for the phase before the first. */
    public double phaseEnd(int phase, double rate) {
        double end = 0;
        for (int i = 0; i <= phase; i++) {
            end = Math.max(end, Region.earlier(until[i], untilUsage[i], rate));
        }
        return Math.min(end, region.length(rate));
    }

    /** The default pro-rata share: 1 where the phase starts for this customer, and 0 where it ends. */
    public double straightShare(int phase, double elapsed, double rate) {
        double end = phaseEnd(phase, rate);
        double share = (end - elapsed) / (end - phaseEnd(phase - 1, rate));
        return share < 1 ? Math.max(0, share) : 1;
    }
}
