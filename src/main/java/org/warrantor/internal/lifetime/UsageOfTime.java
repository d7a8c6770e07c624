package org.warrantor.internal.lifetime;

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

    /** How usage grows with time. It rises with alpha. */
    public sealed interface Shape {
        double usage(double time, double alpha);

        /** The alpha that reaches this usage at this time; it may be infinite, or negative. */
        double alpha(double time, double usage);

        /** The time from which even an alpha of 0 is past this usage. */
        double latest(double usage);

        /** The power of the time by which {@link #alpha} falls. */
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
        public double alpha(double time, double usage) {
            return (usage - slope * time - offset) / Power.of(time, exponent);
        }

        @Override
        public double latest(double usage) {
            return usage <= offset ? 0 : (usage - offset) / slope;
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
        public double alpha(double time, double usage) {
            return usage >= 1 ? Double.POSITIVE_INFINITY : Math.log((1 + beta * usage) / (1 - usage)) / time;
        }

        @Override
        public double latest(double usage) {
            return usage > 0 ? Double.POSITIVE_INFINITY : 0;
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
        Gauss rule = Gauss.of(4);
        double growth = 1 + 0.4 / Math.min(20, Math.max(1, shape.exponent()));
        return usage -> {
            double[] cdf = new double[times.length];
            double latest = Math.min(LATEST * meanTime, shape.latest(usage));
            double from = 0;
            double sum = 0;
            for (int i = 0; i < cdf.length; i++) {
                double end = Math.min(times[i], latest);
                while (from < end) { // strips that widen in proportion to the time, up to half a mean
                    double to = Math.min(
                            end, from == 0 ? EARLIEST * meanTime : Math.min(growth * from, from + meanTime / 2));
                    sum += strip(rule, from, to, usage);
                    from = to;
                }
                cdf[i] = sum;
            }
            return cdf;
        };
    }

    private double strip(Gauss rule, double from, double to, double usage) {
        double sum = 0;
        for (int g = 0; g < rule.nodes.length; g++) {
            double time = from + (to - from) * rule.nodes[g];
            double alpha = Double.isInfinite(usage) ? usage : shape.alpha(time, usage);
            sum += alpha > 0 ? rule.weights[g] * Math.exp(-time / meanTime) * (1 - Math.exp(-alpha / meanAlpha)) : 0;
        }
        return sum * (to - from) / meanTime;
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
        return 100;
    }
}
