package org.warrantor.internal.lifetime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Gauss;

/**
 * The time is exponential, and the usage is a function of it and of an exponential alpha drawn for each life. So F(t, u)
 * is the integral up to t of the time's density, times the chance that alpha keeps the usage within u.
 */
public record UsageOfTime(double meanTime, double meanAlpha, Shape shape) implements JointLife {
    /** In mean times: a life is shorter than the first, or longer than the second, with a chance below 1e-12. */
    private static final double EARLIEST = 1e-12;

    private static final double LATEST = 28;

    /** A strip that is this share of its time, and of the mean, needs only two points. */
    private static final double NARROW = 0.02;

    /** How usage grows with time. The alpha that reaches u at t is (level(u) − slope × t) / t^exponent. */
    public sealed interface Shape {
        double usage(double time, double alpha);

        /** It may be infinite, or negative. */
        double level(double usage);

        double slope();

        double exponent();

        double kink();
    }

    /** U = alpha T^exponent + slope T + offset. */
    record Polynomial(double exponent, double slope, double offset) implements Shape {
        @Override
        public double usage(double time, double alpha) {
            return alpha * Power.of(time, exponent) + slope * time + offset;
        }

        @Override
        public double level(double usage) {
            return usage - offset;
        }

        @Override
        public double kink() {
            return offset;
        }
    }

    /** U = (exp(alpha T) − 1) / (exp(alpha T) + beta), which stays below 1. */
    public record Logistic(double beta) implements Shape {
        @Override
        public double usage(double time, double alpha) {
            return -Math.expm1(-alpha * time) / (1 + beta * Math.exp(-alpha * time));
        }

        @Override
        public double level(double usage) {
            return usage >= 1 ? Double.POSITIVE_INFINITY : Math.log((1 + beta * usage) / (1 - usage));
        }

        @Override
        public double slope() {
            return 0;
        }

        @Override
        public double exponent() {
            return 1;
        }

        @Override
        public double kink() {
            return 1;
        }
    }

    @Override
    public Gap draw(Draws draws) {
        double time = meanTime * draws.exponential();
        return new Gap(time, shape.usage(time, meanAlpha * draws.exponential()));
    }

    @Override
    public DoubleFunction<double[]> cdf(double[] times) {
        List<Strip> strips = new ArrayList<>();
        int[] stripsUpTo = new int[times.length];
        double growth = 1 + 0.4 / steepness();
        double from = 0;
        for (int i = 0; i < times.length; i++) {
            double end = Math.min(times[i], LATEST * meanTime);
            while (from < end) { // strips that widen in proportion to the time, up to half a mean
                double to =
                        Math.min(end, from == 0 ? EARLIEST * meanTime : Math.min(growth * from, from + meanTime / 2));
                strips.add(new Strip(from, to));
                from = to;
            }
            stripsUpTo[i] = strips.size();
        }
        return usage -> {
            double level = shape.level(usage);
            double latest = level > 0 ? level / shape.slope() : 0; // from then on, even an alpha of 0 is too much
            double[] cdf = new double[times.length];
            double sum = 0;
            int next = 0;
            for (int i = 0; i < cdf.length; i++) {
                for (; next < stripsUpTo[i] && strips.get(next).from < latest; next++) {
                    Strip strip = strips.get(next);
                    sum += (strip.to <= latest ? strip : new Strip(strip.from, latest)).chanceWithin(level);
                }
                cdf[i] = sum;
            }
            return cdf;
        };
    }

    private double steepness() {
        return Math.min(20, Math.max(1, shape.exponent()));
    }

    /** A Gauss rule between two times, with all that does not depend on the usage worked out. */
    private final class Strip {
        final double from;
        final double to;
        private final double[] chances;
        private final double[] drifts;
        private final double[] scales;

        Strip(double from, double to) {
            this.from = from;
            this.to = to;
            Gauss rule =
                    Gauss.of(to - from < NARROW * Math.min(from / steepness(), meanTime) && shape.slope() == 0 ? 2 : 4);
            chances = new double[rule.nodes.length];
            drifts = new double[chances.length];
            scales = new double[chances.length];
            for (int g = 0; g < chances.length; g++) {
                double time = from + (to - from) * rule.nodes[g];
                chances[g] = rule.weights[g] * (to - from) / meanTime * Math.exp(-time / meanTime);
                drifts[g] = shape.slope() * time;
                scales[g] = Math.min(Double.MAX_VALUE, meanAlpha * Power.of(time, shape.exponent()));
            }
        }

        /** The chance that a life ends in this strip, with a usage whose level is at most this. */
        double chanceWithin(double level) {
            double sum = 0;
            for (int g = 0; g < chances.length; g++) {
                double means = (level - drifts[g]) / scales[g];
                sum += means > 36 ? chances[g] : means > 0 ? chances[g] * (1 - Math.exp(-means)) : 0;
            }
            return sum;
        }
    }

    @Override
    public double expectedTime() {
        return meanTime;
    }

    @Override
    public Gap typical() {
        return new Gap(meanTime, shape.usage(meanTime, meanAlpha));
    }

    @Override
    public Gap width() {
        return new Gap(meanTime, shape.usage(meanTime, meanAlpha) - shape.usage(0, 0));
    }

    @Override
    public double usageKink() {
        return shape.kink();
    }

    @Override
    public double effort() {
        return 40;
    }
}
