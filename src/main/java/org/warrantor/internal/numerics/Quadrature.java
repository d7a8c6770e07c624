package org.warrantor.internal.numerics;

/**
 * Integrates a vector function against a density whose mass on any interval is known exactly.
 *
 * <p>A Gauss panel is split until two tests pass. The rule must reproduce the panel's mass: that costs no value of the
 * function, and finds a narrow peak or an infinite density that the nodes would miss. And the function's last Legendre
 * coefficients, times the mass, must be below the tolerance. The weights are then scaled to the exact mass, so a
 * constant is integrated exactly and errors do not build up over a thousand renewals.
 */
public final class Quadrature {
    /** Enough for a density like x^-0.95 at an edge. */
    private static final int DEEPEST = 200;

    /** The miss in mass is a true error, where the coefficients overstate one; this puts the two on one footing. */
    private static final double MASS_MARGIN = 0.1;

    /** A warp must not round a probe on to the edge, where the function may jump. */
    private static final double NEAREST = 1e-12;

    public interface Integrand {
        double density(double x);

        /** The integral of the density from a to b. */
        double mass(double a, double b);

        /** Adds the function's value at x to the vector. */
        void addValue(double x, double[] sum);

        /** A mass so small that it is lost in the rounding of {@link #mass} near x. */
        default double noise(double x) {
            return 0;
        }

        /** True if the density may be infinite, or not smooth, at x. */
        default boolean singularAt(double x) {
            return false;
        }

        /** The change of variable for a panel that lies next to a known singularity. */
        default Warp warp(double a, double b) {
            return Warp.NONE;
        }

        /** A size of the first component below which errors are judged as if it had that size. */
        default double floor() {
            return 0;
        }

        /** Told each node of the final rule. */
        default void accepted(double x, double weight) {}
    }

    private final Resolution resolution;
    private final Gauss rule;
    private final Budget budget;

    public Quadrature(Resolution resolution, Budget budget) {
        this.resolution = resolution;
        this.rule = Gauss.of(resolution.order());
        this.budget = budget;
    }

    public Budget budget() {
        return budget;
    }

    /**
     * Adds the integral over [a, b] to the sum. Errors are judged against that sum, and against {@code wholeMass}: the
     * mass of the whole domain, of which [a, b] may be a part.
     */
    public void add(Integrand f, double a, double b, double wholeMass, double[] sum) {
        panel(f, a, b, wholeMass, 0, 0, 0, sum);
    }

    private void panel(
            Integrand f, double a, double b, double wholeMass, double first, double rest, int depth, double[] sum) {
        double mass = f.mass(a, b);
        if (!(mass > 0)) {
            if (Double.isNaN(mass)) {
                throw new Budget.Exceeded();
            }
            return;
        }
        int n = rule.nodes.length;
        budget.spend(n);
        double width = b - a;
        if (depth >= DEEPEST || width <= 1e-13 * Math.abs(a)) {
            if (mass > 1e3 * resolution.tolerance() * Math.max(wholeMass, f.floor()) + f.noise(b)) {
                throw new Budget.Exceeded();
            }
            double[] value = new double[sum.length];
            f.addValue(a + width / 2, value);
            Vectors.add(sum, mass, value);
            f.accepted(a + width / 2, mass);
            return;
        }
        Warp.Span span = f.warp(a, b).over(a, b);
        double[] nodes = new double[n];
        double[] weights = new double[n];
        double ruleMass = 0;
        for (int i = 0; i < n; i++) {
            nodes[i] = span.at(rule.nodes[i]);
            weights[i] = rule.weights[i] * span.slope(rule.nodes[i]) * f.density(nodes[i]);
            ruleMass += weights[i];
        }
        if (Math.abs(ruleMass - mass)
                <= MASS_MARGIN * resolution.tolerance() * Math.max(wholeMass, f.floor()) + f.noise(b)) {
            double[][] values = new double[n][];
            double[] integral = new double[sum.length];
            for (int i = 0; i < n; i++) {
                weights[i] = mass * (ruleMass > 0 ? weights[i] / ruleMass : rule.weights[i]);
                values[i] = new double[sum.length];
                f.addValue(nodes[i], values[i]);
                Vectors.add(integral, weights[i], values[i]);
            }
            first = Math.max(first, Math.abs(sum[0] + integral[0]));
            rest = Math.max(rest, Resolution.rest(sum) + Resolution.rest(integral));
            double[] error = roughness(f, span, a, b, values);
            // A function far larger here than on average gives weight to a miss in mass that would be harmless
            // elsewhere.
            double miss = Math.max(0, Math.abs(ruleMass - mass) - f.noise(b));
            for (int c = 0; c < error.length; c++) {
                error[c] = mass * error[c] + miss * Math.abs(integral[c] / mass);
            }
            double relative = Resolution.relative(error, first, rest, f.floor());
            if (Double.isNaN(relative)) {
                throw new Budget.Exceeded();
            }
            if (relative <= resolution.tolerance()) {
                Vectors.add(sum, 1, integral);
                for (int i = 0; i < n; i++) {
                    f.accepted(nodes[i], weights[i]);
                }
                return;
            }
        }
        double cut = a + width * (depth > 0 && f.singularAt(a) ? 0.2 : 0.5);
        panel(f, a, cut, wholeMass, first, rest, depth + 1, sum);
        panel(f, cut, b, wholeMass, first, rest, depth + 1, sum);
    }

    private double[] roughness(Integrand f, Warp.Span span, double a, double b, double[][] values) {
        int n = values.length;
        double[] error = new double[values[0].length];
        double[] left = new double[error.length];
        double[] right = new double[error.length];
        if (resolution.careful()) {
            double inset = NEAREST * (b - a);
            f.addValue(Math.max(a + inset, span.at(Gauss.INSET)), left);
            f.addValue(Math.min(b - inset, span.at(1 - Gauss.INSET)), right);
        }
        // The shares of the panel that lie outside its outermost nodes.
        double leftUnseen = (span.at(rule.nodes[0]) - a) / (b - a);
        double rightUnseen = (b - span.at(rule.nodes[n - 1])) / (b - a);
        for (int c = 0; c < error.length; c++) {
            double last = 0;
            double nextToLast = 0;
            for (int i = 0; i < n; i++) {
                last += rule.last[i] * values[i][c];
                nextToLast += rule.nextToLast[i] * values[i][c];
                left[c] -= rule.edge[i] * values[i][c];
                right[c] -= rule.edge[n - 1 - i] * values[i][c];
            }
            // At a kink or a jump, the rule's error is up to about 1/n of these coefficients.
            error[c] = (Math.abs(last) + Math.abs(nextToLast)) / n;
            if (resolution.careful()) {
                error[c] += Math.abs(left[c]) * leftUnseen + Math.abs(right[c]) * rightUnseen;
            }
        }
        return error;
    }
}
