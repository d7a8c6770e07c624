package org.warrantor.internal.lifetime;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Panels;

/**
 * How long one life or one job of a system lasts: a fixed time, or a draw from populations. Every draw is independent
 * of the others, its population included.
 *
 * @param populations empty for a fixed time
 * @param value the fixed time; NaN if there is none
 */
public record Duration(List<Population> populations, double value) {
    public static final Duration NONE = new Duration(List.of(), 0);

    /** Cumulative hazards at which an integral of the survival is cut, so that every piece is smooth and short. */
    private static final double[] CUTS = {1e-12, 1e-8, 1e-5, 1e-3, 0.03, 0.3, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512};

    /** As a file states it: a law, or else a fixed time. */
    public record Stated(@Nullable Lifetime law, Formula value) {
        public static Stated none(Place place) {
            return new Stated(null, Formula.of(0, place));
        }

        /** The reach is the period of cover, or infinity. */
        public Duration resolve(double[] slots, double reach) {
            return law == null
                    ? new Duration(List.of(), value.value(slots))
                    : new Duration(law.populations(slots, Double.isFinite(reach) && reach > 0 ? reach : 1), Double.NaN);
        }

        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.add(value);
            if (law != null) {
                law.addFormulas(formulas);
            }
        }
    }

    public boolean fixed() {
        return populations.isEmpty();
    }

    public boolean zero() {
        return value == 0;
    }

    /** P(X > x). */
    public double survival(double x) {
        if (fixed() || x <= 0) {
            return x >= value ? 0 : 1;
        }
        double sum = 0;
        for (Population part : populations) {
            sum += part.weight() * Math.exp(-spent(part.law(), x));
        }
        return sum;
    }

    /** P(X ≤ x), with its digits kept where it is small. */
    public double cdf(double x) {
        if (fixed() || x <= 0) {
            return x >= value ? 1 : 0;
        }
        double sum = 0;
        for (Population part : populations) {
            sum -= part.weight() * Math.expm1(-spent(part.law(), x));
        }
        return sum;
    }

    private static double spent(Law law, double x) {
        return Double.isFinite(x) ? law.cumulativeHazard(x) : Double.isFinite(law.ageAt(1)) ? x : 0;
    }

    /** 0 for a fixed time, and below 0. */
    public double density(double x) {
        double sum = 0;
        for (Population part : x < 0 ? List.<Population>of() : populations) {
            double alive = part.weight() * Math.exp(-part.law().cumulativeHazard(x));
            sum += alive > 0 ? alive * part.law().hazard(x) : 0;
        }
        return sum;
    }

    /** 0 for a fixed time, and where nothing survives. */
    public double hazard(double x) {
        double alive = survival(x);
        return alive > 0 ? density(x) / alive : 0;
    }

    /** The least x with P(X ≤ x) ≥ p; infinite if there is none. */
    public double quantile(double p) {
        if (fixed()) {
            return value;
        }
        double low = Double.POSITIVE_INFINITY;
        double high = 0;
        for (Population part : populations) {
            double own = part.law().ageAt(-Math.log1p(-p));
            low = Math.min(low, own);
            high = Math.max(high, Math.min(own, Domain.LARGEST));
        }
        if (populations.size() == 1 || cdf(high) < p * (1 - 1e-9)) {
            return populations.size() == 1 ? low : Double.POSITIVE_INFINITY;
        }
        return Math.exp(Cuts.boundary(y -> cdf(Math.exp(y)) >= p, Math.log(high), Math.log(low + 1e-300), 1e-12));
    }

    /** Infinite if the tail is too heavy. */
    public double mean() {
        return meanUpTo(Double.POSITIVE_INFINITY);
    }

    /** E[min(X, limit)], the integral of the survival up to the limit, to about 1e-10 of its size. */
    public double meanUpTo(double limit) {
        double sum = fixed() ? Math.min(value, limit) : 0;
        for (Population part : populations) {
            sum += part.weight() * meanUpTo(part.law(), limit);
        }
        return sum;
    }

    /** In log x, where a tail like a power falls exponentially. What lies past the last cut is taken as such a tail. */
    private static double meanUpTo(Law law, double limit) {
        double from = Math.min(limit, Math.max(1e-300, law.ageAt(CUTS[0])));
        if (from > 1e250) {
            return from;
        }
        double sum = from;
        DoubleUnaryOperator integrand = y -> Math.exp(y - law.cumulativeHazard(Math.exp(y)));
        for (int i = 1; i < CUTS.length && from < limit; i++) {
            double to = Math.max(from, Math.min(Math.min(limit, 1e250), law.ageAt(CUTS[i])));
            double piece = Panels.integral(integrand, Math.log(from), Math.log(to), 1e-12, sum);
            sum += piece;
            from = to;
            if (CUTS[i] >= 32 && piece < 1e-14 * sum && to < 1e250) {
                return sum;
            }
        }
        if (from >= limit) {
            return sum;
        }
        double power = from * law.hazard(from);
        return power > 1 + 1e-9
                ? sum + from * Math.exp(-law.cumulativeHazard(from)) / (power - 1)
                : Double.POSITIVE_INFINITY;
    }

    /** The narrowest interquartile range among the populations; infinite for a fixed time. */
    public double width() {
        double width = Double.POSITIVE_INFINITY;
        for (Population part : populations) {
            double range = part.law().ageAt(Math.log(4)) - part.law().ageAt(Math.log(4.0 / 3));
            width = range < width ? range : width;
        }
        return width;
    }

    /** The least value that can occur. Every named law reaches down to 0; a hazard formula may start later. */
    public double least() {
        double least = fixed() ? value : Double.POSITIVE_INFINITY;
        for (Population part : populations) {
            boolean formula = part.law() instanceof TabulatedHazard || part.law() instanceof Exponential;
            least = Math.min(least, formula ? part.law().ageAt(1e-200) : 0);
        }
        return least;
    }

    /** If the draw is past the limit, any value past it may be returned, infinity included. */
    public double draw(Draws draws, double limit) {
        if (fixed()) {
            return value;
        }
        Law law = Population.draw(populations, draws);
        return law instanceof Gamma gamma
                ? gamma.scale() * gamma(gamma.shape(), draws)
                : law.timeToFailure(0, draws.exponential(), limit);
    }

    /**
     * Marsaglia and Tsang's method, which is far quicker than inversion. Unlike {@link Draws#gamma} it uses the member's own
     * draws, so that two maintenance ages still meet the same lives.
     */
    private static double gamma(double shape, Draws draws) {
        if (shape < 1) {
            return Math.exp(-draws.exponential() / shape) * gamma(shape + 1, draws);
        }
        double d = shape - 1.0 / 3;
        while (true) { // at least 95 % are accepted
            double x = draws.normal();
            double root = 1 + x / Math.sqrt(9 * d);
            double v = root * root * root;
            if (root > 0 && draws.exponential() > d * (v - 1 - Math.log(v)) - x * x / 2) {
                return d * v;
            }
        }
    }

    public double draw(Draws draws) {
        return draw(draws, Double.POSITIVE_INFINITY);
    }
}
