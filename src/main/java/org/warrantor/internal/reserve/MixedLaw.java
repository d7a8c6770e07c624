package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.warrantor.internal.numerics.Cuts;

/**
 * A mixture of laws. That of a total whose mean is itself uncertain is made from its laws at a few means, the anchors.
 *
 * <p>Where neighbouring anchors overlap, the law at a mean between them is their quadratic blend, which keeps any lattice.
 * Where they stand apart, the total is large and smooth, and the two neighbours are shifted to that mean.
 */
final class MixedLaw implements AggregateLaw {
    private record Component(AggregateLaw law, double shift, double weight) {}

    private final List<Component> components = new ArrayList<>();
    private final OutcomeGrid grid;

    private MixedLaw(OutcomeGrid grid) {
        this.grid = grid;
    }

    /** Of laws on one lattice, in proportion to their weights. */
    static MixedLaw of(List<AggregateLaw> laws, double[] weights) {
        MixedLaw mixed = new MixedLaw(laws.get(0).grid());
        double total = Arrays.stream(weights).sum();
        for (int k = 0; k < weights.length; k++) {
            mixed.components.add(new Component(laws.get(k), 0, weights[k] / total));
        }
        return mixed;
    }

    /** @param estimate the law at the estimates, whose mean the ratios multiply */
    static MixedLaw around(AggregateLaw estimate, List<Histogram> others, FitSensitivity.Ratios ratios) {
        MixedLaw mixed = new MixedLaw(estimate.grid());
        List<Component> components = mixed.components;
        List<AggregateLaw> anchors = distinct(estimate, others);
        double[] means = anchors.stream().mapToDouble(AggregateLaw::mean).toArray();
        double[] blend = new double[means.length];
        for (int j = 0; j < ratios.ratios().length; j++) {
            double mean = estimate.mean() * ratios.ratios()[j];
            double weight = ratios.weights()[j];
            int above = Cuts.countUpTo(means, mean);
            if (above == 0 || above == means.length) {
                AggregateLaw end = anchors.get(Math.max(0, above - 1));
                components.add(new Component(end, mean - end.mean(), weight));
                continue;
            }
            double gap = means[above] - means[above - 1];
            if (means.length > 2 && gap * gap <= anchors.get(above).variance()) {
                addQuadratic(blend, means, Math.min(above, means.length - 2), mean, weight);
            } else {
                double share = (mean - means[above - 1]) / gap;
                components.add(new Component(anchors.get(above - 1), mean - means[above - 1], weight * (1 - share)));
                components.add(new Component(anchors.get(above), mean - means[above], weight * share));
            }
        }
        for (int k = 0; k < blend.length; k++) {
            components.add(new Component(anchors.get(k), 0, blend[k]));
        }
        return mixed;
    }

    /** In order of their means, without those so close to a neighbour that a blend would magnify their noise. */
    private static List<AggregateLaw> distinct(AggregateLaw estimate, List<Histogram> others) {
        List<AggregateLaw> sorted = new ArrayList<>(others);
        sorted.add(estimate);
        sorted.sort(Comparator.comparingDouble(AggregateLaw::mean));
        List<AggregateLaw> kept = new ArrayList<>();
        double gap = 0;
        for (AggregateLaw law : sorted) {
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
        for (Component component : components) {
            sum += component.weight * component.law.cdf(x - component.shift);
        }
        return sum;
    }

    @Override
    public double excess(double x) {
        return sum(component -> component.law.excess(x - component.shift));
    }

    @Override
    public double mean() {
        return sum(component -> component.law.mean() + component.shift);
    }

    @Override
    public double variance() {
        double mean = mean();
        return sum(component -> component.law.variance() + Math.pow(component.law.mean() + component.shift - mean, 2));
    }

    private double sum(ToDoubleFunction<Component> value) {
        double sum = 0;
        for (Component component : components) {
            sum += component.weight * value.applyAsDouble(component);
        }
        return sum;
    }

    @Override
    public double low() {
        double low = Double.POSITIVE_INFINITY;
        for (Component component : components) {
            low = Math.min(low, component.law.low() + component.shift);
        }
        return low;
    }

    @Override
    public double high() {
        double high = 0;
        for (Component component : components) {
            high = Math.max(high, component.law.high() + component.shift);
        }
        return high;
    }

    @Override
    public OutcomeGrid grid() {
        return grid;
    }
}
