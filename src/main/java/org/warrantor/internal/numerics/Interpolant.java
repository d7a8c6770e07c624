package org.warrantor.internal.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** A vector function of one variable, held as Chebyshev series on panels that are split until they resolve it. */
public final class Interpolant {
    private static final int DEEPEST = 40;

    /** The first component is a count that is added to a count of at least 1, so it needs no digits far below that. */
    private static final double FLOOR = 0.5;

    /** The upper edge of each panel. */
    private final double[] edges;

    private final double[][][] series;

    /**
     * Samples a function on [0, last cut].
     *
     * @param cuts known kinks, in order, and then the end
     * @param span the width over which arguments are spread; a narrower panel is seldom hit, and may be less exact
     */
    public Interpolant(DoubleFunction<double[]> function, double[] cuts, double span, Resolution resolution) {
        Sampler sampler = new Sampler(function, span, resolution);
        for (int i = 0; i < cuts.length; i++) {
            sampler.panel(i == 0 ? 0 : cuts[i - 1], cuts[i], 0);
        }
        edges = sampler.edges.toArray();
        series = sampler.series.toArray(new double[0][][]);
    }

    /** sum += factor × f(x). */
    public void add(double x, double factor, double[] sum) {
        int panel = Math.min(Cuts.countUpTo(edges, x), edges.length - 1);
        double from = panel == 0 ? 0 : edges[panel - 1];
        double position = (x - from) / (edges[panel] - from);
        for (int c = 0; c < sum.length; c++) {
            sum[c] += factor * Chebyshev.value(series[panel][c], position);
        }
    }

    public int bytes() {
        return 64 + series.length * (32 + series[0].length * (24 + 8 * series[0][0].length));
    }

    private static final class Sampler {
        private final DoubleFunction<double[]> function;
        private final double span;
        private final double tolerance;
        private final Chebyshev basis;
        private final Cuts edges = new Cuts();
        private final List<double[][]> series = new ArrayList<>();

        Sampler(DoubleFunction<double[]> function, double span, Resolution resolution) {
            this.function = function;
            this.span = span;
            this.tolerance = resolution.tolerance();
            this.basis = Chebyshev.of(resolution.order() * 3 / 2);
        }

        void panel(double a, double b, int depth) {
            double[][] values = new double[basis.size()][];
            double leastFirst = Double.MAX_VALUE;
            double leastRest = Double.MAX_VALUE;
            double[] most = new double[2];
            for (int i = 0; i < values.length; i++) {
                values[i] = function.apply(a + (b - a) * basis.node(i));
                leastFirst = Math.min(leastFirst, Math.abs(values[i][0]));
                leastRest = Math.min(leastRest, Resolution.rest(values[i]));
                most[0] = Math.max(most[0], Math.abs(values[i][0]));
                most[1] = Math.max(most[1], Resolution.rest(values[i]));
            }
            double error = Resolution.relative(
                    basis.tail(values, 0, 1), leastFirst + most[0] / 20, leastRest + most[1] / 20, FLOOR);
            double share = Math.min(1, 4 * (b - a) / span);
            if (depth < DEEPEST && error * (a == 0 ? Math.sqrt(share) : share) > tolerance) {
                double cut = a + (b - a) * (a == 0 && depth > 0 ? 0.25 : 0.5);
                panel(a, cut, depth + 1);
                panel(cut, b, depth + 1);
            } else {
                edges.add(b);
                series.add(basis.coefficients(values));
            }
        }
    }
}
