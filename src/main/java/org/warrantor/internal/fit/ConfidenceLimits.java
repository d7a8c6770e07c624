package org.warrantor.internal.fit;

/** The two limits of an interval. One that the data do not set is the end of the quantity's range, and may be infinite. */
public record ConfidenceLimits(double lower, double upper) {
    /** Of the share failed at a cumulative hazard whose logarithm is known to within the reach. They stay in [0, 1]. */
    static ConfidenceLimits ofShare(double cumulativeHazard, double reach) {
        return new ConfidenceLimits(
                -Math.expm1(-cumulativeHazard * Math.exp(-reach)), -Math.expm1(-cumulativeHazard * Math.exp(reach)));
    }
}
