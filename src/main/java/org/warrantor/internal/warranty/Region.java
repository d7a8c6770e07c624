package org.warrantor.internal.warranty;

/**
 * The times and usages that are under cover, both counted from the cover's start. With any point, a region holds
 * every point of less time and less usage.
 *
 * @param usageLimit infinite if there is none
 */
public record Region(Shape shape, double period, double usageLimit, double minPeriod, double minUsage) {
    public enum Shape {
        RECTANGLE,
        L_SHAPE,
        TRIANGLE,
        STEPPED
    }

    public boolean covers(double time, double usage) {
        return switch (shape) {
            case RECTANGLE -> time < period && usage < usageLimit;
            case L_SHAPE -> time < period || usage < usageLimit;
            case TRIANGLE -> time / period + usage / usageLimit < 1;
            case STEPPED -> time < period && usage < usageLimit && (time < minPeriod || usage < minUsage);
        };
    }

    /** True if some customer is still covered on reaching this time. */
    public boolean outlasts(double time) {
        return Double.isFinite(time) && covers(time, 0);
    }

    /** True if some customer is still covered on reaching this usage. */
    public boolean outlastsUsage(double usage) {
        return Double.isFinite(usage) && covers(0, usage);
    }

    /** How long cover lasts at a steady rate of usage. */
    public double length(double rate) {
        return switch (shape) {
            case RECTANGLE -> earlier(period, usageLimit, rate);
            case L_SHAPE -> Math.max(period, usageLimit / rate);
            case TRIANGLE -> 1 / (1 / period + rate / usageLimit);
            case STEPPED ->
                Math.min(earlier(period, usageLimit, rate), Math.max(minPeriod, minUsage == 0 ? 0 : minUsage / rate));
        };
    }

    /** When the first of a time and a usage is reached at a steady rate. */
    public static double earlier(double time, double usage, double rate) {
        return usage == 0 ? 0 : Math.min(time, usage / rate);
    }

    /** The rates at which {@link #length} has a kink. */
    public double[] cornerRates() {
        return switch (shape) {
            case RECTANGLE, L_SHAPE -> new double[] {usageLimit / period};
            case TRIANGLE -> new double[0];
            case STEPPED -> new double[] {minUsage / period, minUsage / minPeriod, usageLimit / minPeriod};
        };
    }

    /** The usage at which the boundary is met at this time. */
    public double usageAt(double time) {
        return switch (shape) {
            case RECTANGLE -> time < period ? usageLimit : 0;
            case L_SHAPE -> time < period ? Double.POSITIVE_INFINITY : usageLimit;
            case TRIANGLE -> Math.max(0, usageLimit * (1 - time / period));
            case STEPPED -> time < minPeriod ? usageLimit : time < period ? minUsage : 0;
        };
    }

    /** The time at which the boundary is met at this usage. */
    public double timeAt(double usage) {
        return switch (shape) {
            case RECTANGLE -> usage < usageLimit ? period : 0;
            case L_SHAPE -> usage < usageLimit ? Double.POSITIVE_INFINITY : period;
            case TRIANGLE -> Math.max(0, period * (1 - usage / usageLimit));
            case STEPPED -> usage < minUsage ? period : usage < usageLimit ? minPeriod : 0;
        };
    }

    /** The key of the limit that ends cover at this rate. */
    public String endedBy(double rate) {
        double length = length(rate);
        if (shape == Shape.TRIANGLE) {
            return "both";
        }
        return length == period
                ? "period"
                : length == usageLimit / rate ? "usageLimit" : length == minPeriod ? "minPeriod" : "minUsage";
    }
}
