package org.warrantor.internal.fit.data;

/**
 * What is assumed of the three ways in which warranty data mislead, in the data's own units.
 *
 * @param warrantyPeriod the age at which claims stop; infinite if they never do
 * @param usageLimit the usage at which claims stop; infinite if there is none
 * @param reportLag the last stretch of time, whose claims count as not yet seen
 * @param salesDelay from shipment, where the file's ages start, to first use
 */
public record CoverAndDelays(double warrantyPeriod, double usageLimit, double reportLag, double salesDelay) {
    public static final CoverAndDelays NONE =
            new CoverAndDelays(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, 0, 0);
}
