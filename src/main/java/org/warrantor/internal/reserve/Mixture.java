package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.numerics.Cuts;

/**
 * The law of a total whose mean is itself uncertain, from its laws at a few means, the anchors.
 *
 * <p>Where neighbouring anchors overlap, the law at a mean between them is their quadratic blend, which keeps any lattice.
 * Where they stand apart, the total is large and smooth, and the two neighbours are shifted to that mean.
 */
final class Mixture implements Total {
    private record Term(Total law, double shift, double weight) {}

    private final List<Term> terms = new ArrayList<>();
    private final Support support;

    /** @param estimate the law at the estimates, whose mean the ratios multiply */
    Mixture(Total estimate, List<? extends Total> others, FitSweep.Ratios ratios) {
        support = estimate.support();
        List<Total> anchors = distinct(estimate, others);
        double[] means = anchors.stream().mapToDouble(Total::mean).toArray();
        double[] blend = new double[means.length];
        for (int j = 0; j < ratios.ratios().length; j++) {
            double mean = estimate.mean() * ratios.ratios()[j];
            double weight = ratios.weights()[j];
            int above = Cuts.countUpTo(means, mean);
            if (above == 0 || above == means.length) {
                Total end = anchors.get(Math.max(0, above - 1));
                terms.add(new Term(end, mean - end.mean(), weight));
                continue;
            }
            double gap = means[above] - means[above - 1];
            if (means.length > 2 && gap * gap <= anchors.get(above).variance()) {
                addQuadratic(blend, means, Math.min(above, means.length - 2), mean, weight);
            } else {
                double share = (mean - means[above - 1]) / gap;
                terms.add(new Term(anchors.get(above - 1), mean - means[above - 1], weight * (1 - share)));
                terms.add(new Term(anchors.get(above), mean - means[above], weight * share));
            }
        }
        for (int k = 0; k < blend.length; k++) {
            terms.add(new Term(anchors.get(k), 0, blend[k]));
        }
    }

    /** In order of their means, without those so close to a neighbour that a blend would magnify their noise. */
    private static List<Total> distinct(Total estimate, List<? extends Total> others) {
        List<Total> sorted = new ArrayList<>(others);
        sorted.add(estimate);
        sorted.sort(Comparator.comparingDouble(Total::mean));
        List<Total> kept = new ArrayList<>();
        double gap = 0;
        for (Total law : sorted) {
            double step =
                    kept.isEmpty() ? 0 : law.mean() - kept.get(kept.size() - 1).mean();
            if (kept.isEmpty() || step > gap / 5) {
                kept.add(law);
                gap = step;
            }
        }
        return kept;
    }

    private static void addQuadratic(double[] blend, double[] means, int middle, double mean, double weight) {
        for (int k = middle - 1; k <= middle + 1; k++) {
            double share = weight;
            for (int other = middle - 1; other <= middle + 1; other++) {
                share *= other == k ? 1 : (mean - means[other]) / (means[k] - means[other]);
            }
            blend[k] += share;
        }
    }

    @Override
    public double cdf(double x) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.weight * term.law.cdf(x - term.shift);
        }
        return sum;
    }

    @Override
    public double excess(double x) {
        return sum(term -> term.law.excess(x - term.shift));
    }

    @Override
    public double mean() {
        return sum(term -> term.law.mean() + term.shift);
    }

    @Override
    public double variance() {
        double mean = mean();
        return sum(term -> term.law.variance() + Math.pow(term.law.mean() + term.shift - mean, 2));
    }

    private double sum(ToDoubleFunction<Term> value) {
        double sum = 0;
        for (Term term : terms) {
            sum += term.weight * value.applyAsDouble(term);
        }
        return sum;
    }

    @Override
    public double low() {
        double low = Double.POSITIVE_INFINITY;
        for (Term term : terms) {
            low = Math.min(low, term.law.low() + term.shift);
        }
        return low;
    }

    @Override
    public double high() {
        double high = 0;
        for (Term term : terms) {
            high = Math.max(high, term.law.high() + term.shift);
        }
        return high;
    }

    @Override
    public Support support() {
        return support;
    }
}
