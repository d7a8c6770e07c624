package org.warrantor.internal.evaluate.recursion;

import java.util.List;
import java.util.function.DoubleFunction;
import org.warrantor.internal.evaluate.figure.UsageBands;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Quadrature;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Plan;

/**
 * Averages a customer's figures over the usage rate, by Gauss panels that are split at every known kink.
 *
 * <p>The tails are taken in ever wider panels until what is left is below the tolerance, judged by the figures at the
 * edge and not by probability alone: under an L-shaped region the rarest customers can be the dearest.
 */
public final class RateAverage {
    /** Edges in the coordinate of {@link Spread.Continuous}; the outermost leave about 1e-80 of the customers. */
    private static final double[] LOWER = {-3, -8, -15, -24, -36, -54, -80, -120, -180};

    private static final double[] UPPER = {1.5, 2.4, 3, 3.6, 4.2, 4.7, 5.2};

    private final DoubleFunction<double[]> figures;
    private final double[] kinks;
    private final double[] bandEdges;
    private final Resolution resolution;
    private final Quadrature quadrature;
    private final double[] total;

    /** Each band's part of the mean. */
    private final double[][] bands;

    private RateAverage(
            DoubleFunction<double[]> figures,
            int width,
            double[] kinks,
            double[] bandEdges,
            Resolution resolution,
            Budget budget) {
        this.figures = figures;
        this.kinks = kinks;
        this.bandEdges = bandEdges;
        this.resolution = resolution;
        quadrature = new Quadrature(resolution, budget);
        total = new double[width];
        bands = new double[bandEdges.length + 1][width];
    }

    /** Each band's part of the mean; one band if the product has no usage rate. */
    public static double[][] of(
            Plan plan,
            DoubleFunction<double[]> figures,
            int width,
            double[] bandEdges,
            Resolution resolution,
            Budget budget) {
        Rates rates = plan.rates();
        if (rates == null) {
            return new double[][] {figures.apply(0)};
        }
        RateAverage average = new RateAverage(figures, width, RateKinks.of(plan, rates), bandEdges, resolution, budget);
        for (Rates.Part part : rates.parts()) {
            if (part.spread() instanceof Spread.Continuous spread) {
                average.add(part.weight(), spread);
            } else if (part.spread() instanceof Spread.Point point) {
                average.add(point.rate(), part.weight(), figures.apply(point.rate()));
            }
        }
        return average.bands;
    }

    private void add(double rate, double weight, double[] value) {
        Vectors.add(total, weight, value);
        Vectors.add(bands[UsageBands.bandOf(bandEdges, rate)], weight, value);
    }

    private void add(double weight, Spread.Continuous spread) {
        Cuts cuts = new Cuts();
        for (double[] rates : List.of(kinks, bandEdges)) {
            for (double rate : rates) {
                if (rate > 0) {
                    cuts.add(spread.coordinate(rate));
                }
            }
        }
        double lowest = spread.coordinate(0);
        double highest = spread.coordinate(Double.POSITIVE_INFINITY);
        integrate(weight, spread, cuts, Math.max(lowest, LOWER[0]), Math.min(highest, UPPER[0]));
        for (int i = 0; Double.isInfinite(lowest) && !closeTail(weight, spread, LOWER, i); i++) {
            integrate(weight, spread, cuts, LOWER[i + 1], LOWER[i]);
        }
        for (int i = 0; Double.isInfinite(highest) && !closeTail(weight, spread, UPPER, i); i++) {
            integrate(weight, spread, cuts, UPPER[i], UPPER[i + 1]);
        }
    }

    /**
     * Adds all the customers beyond an edge at once, if they matter little enough. Their figures are taken to grow as a
     * power of their rarity, which is how they grow in the slowest tails.
     */
    private boolean closeTail(double weight, Spread.Continuous spread, double[] edges, int index) {
        double edge = edges[index];
        boolean last = index == edges.length - 1;
        double mass = beyond(spread, edge);
        if (weight * mass > resolution.tolerance()) {
            return false;
        }
        double inner = edge < 0 ? edge + 1 : edge - 0.1;
        double[] value = figures.apply(spread.rate(edge));
        double[] before = figures.apply(spread.rate(inner));
        double growth =
                Math.max(value[0] / (before[0] + 1e-290), Resolution.rest(value) / (Resolution.rest(before) + 1e-290));
        double power = Math.max(0, Math.log(growth) / Math.log(beyond(spread, inner) / mass));
        double share = weight * mass / (1 - power);
        if (power < 1
                && (last
                        || share * Resolution.relative(value, total[0], Resolution.rest(total))
                                <= resolution.tolerance())) {
            add(spread.rate(edge), share, value);
            return true;
        }
        if (last) {
            throw new Budget.Exceeded();
        }
        return false;
    }

    private static double beyond(Spread.Continuous spread, double edge) {
        return edge < 0 ? spread.mass(Double.NEGATIVE_INFINITY, edge) : Math.exp(-Math.exp(edge));
    }

    private void integrate(double weight, Spread.Continuous spread, Cuts cuts, double start, double end) {
        Quadrature.Integrand integrand = new Quadrature.Integrand() {
            @Override
            public double density(double x) {
                return weight * spread.density(x);
            }

            @Override
            public double mass(double a, double b) {
                return weight * spread.mass(a, b);
            }

            @Override
            public void addValue(double x, double[] sum) {
                Vectors.add(sum, 1, figures.apply(spread.rate(x)));
            }
        };
        double from = start;
        for (double to : cuts.upTo(start, end, 1e-12)) {
            double[] band = bands[bands.length == 1 ? 0 : UsageBands.bandOf(bandEdges, spread.rate((from + to) / 2))];
            double[] sum = total.clone();
            quadrature.add(integrand, from, to, 1, sum);
            for (int c = 0; c < sum.length; c++) {
                band[c] += sum[c] - total[c];
                total[c] = sum[c];
            }
            from = to;
        }
    }
}
