package org.warrantor.internal.fit;

/** The two limits of an interval. One that the data do not set is the end of the quantity's range, and may be infinite. */
public record ConfidenceLimits(double lower, double upper) {}
