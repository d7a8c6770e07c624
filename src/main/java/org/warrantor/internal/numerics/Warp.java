package org.warrantor.internal.numerics;

/**
 * The change of variable |x − origin| = v^power, for an origin at or outside an interval. It crowds the nodes of a rule
 * towards the origin, and turns a power of the distance from it into a higher and smoother one.
 */
public record Warp(double origin, double power) {
    public static final Warp NONE = new Warp(0, 1);

    /** The change of variable on one interval, with v scaled to run from 0 to 1. */
    public final class Span {
        private final double side;
        private final double start;
        private final double width;

        private Span(double a, double b) {
            side = a + b < 2 * origin ? -1 : 1;
            start = power == 1 ? a : root(a);
            width = (power == 1 ? b : root(b)) - start;
        }

        private double root(double x) {
            double distance = Math.max(0, side * (x - origin));
            return power == 2 ? Math.sqrt(distance) : Math.pow(distance, 1 / power);
        }

        public double at(double position) {
            double v = start + width * position;
            return power == 1 ? v : origin + side * (power == 2 ? v * v : Math.pow(v, power));
        }

        public double position(double x) {
            return ((power == 1 ? x : root(x)) - start) / width;
        }

        /** The derivative of {@link #at}. */
        double slope(double position) {
            double v = start + width * position;
            return power == 1 ? width : side * width * power * (power == 2 ? v : Math.pow(v, power - 1));
        }
    }

    public Span over(double a, double b) {
        return new Span(a, b);
    }
}
