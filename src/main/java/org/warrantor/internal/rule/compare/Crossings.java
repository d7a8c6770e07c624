package org.warrantor.internal.rule.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.problem.Definition;

/**
 * Finds where the winner changes along a parameter. Between two values with different winners it compares again: where
 * the two costs would meet if they were straight lines, and otherwise halfway. A third strategy that turns up there is
 * followed too; one that leads only between two values with the same winner is not seen.
 */
public final class Crossings {
    /** The bracket to reach, as a share of the distance between the two given values. */
    private static final double NARROW = 2e-3;

    private static final int MOST_PROBES = 24;

    private record Probe(double value, RankedStrategies comparison) {}

    private final Comparer comparer;
    private final Definition problem;
    private final String parameter;
    private final Map<String, Double> others;
    private final List<Crossing> found = new ArrayList<>();
    private int probes;

    private Crossings(Comparer comparer, Definition problem, String parameter, Map<String, Double> others) {
        this.comparer = comparer;
        this.problem = problem;
        this.parameter = parameter;
        this.others = others;
    }

    /**
     * Along one parameter, in rising order.
     *
     * @param comparisons one for each value
     */
    public static List<Crossing> along(
            Comparer comparer,
            Definition problem,
            String parameter,
            Map<String, Double> others,
            double[] values,
            List<RankedStrategies> comparisons) {
        List<Probe> given = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            given.add(new Probe(values[i], comparisons.get(i)));
        }
        given.sort(Comparator.comparingDouble(Probe::value));
        Crossings crossings = new Crossings(comparer, problem, parameter, others);
        for (int i = 1; i < given.size(); i++) {
            crossings.probes = 0;
            crossings.between(given.get(i - 1), given.get(i), NARROW * (given.get(i).value - given.get(i - 1).value));
        }
        return crossings.found;
    }

    private void between(Probe from, Probe to, double narrow) {
        String below = from.comparison.winner();
        String above = to.comparison.winner();
        if (below.equals(above)) {
            return;
        }
        Probe low = from;
        Probe high = to;
        for (int slow = 0; high.value - low.value > narrow && probes++ < MOST_PROBES; ) {
            double width = high.value - low.value;
            double share = slow < 2 ? meeting(low, high, below, above) : 0.5;
            // A little past the meeting, so that the far end of the bracket moves too.
            Probe probe = probe(low.value + share * width + Math.signum(0.5 - share) * narrow / 3);
            if (probe == null) {
                break;
            }
            if (!probe.comparison.winner().equals(below)
                    && !probe.comparison.winner().equals(above)) {
                between(low, probe, narrow);
                between(probe, high, narrow);
                return;
            }
            low = probe.comparison.winner().equals(below) ? probe : low;
            high = probe.comparison.winner().equals(above) ? probe : high;
            slow = high.value - low.value > 0.51 * width ? slow + 1 : 0;
        }
        double half = (high.value - low.value) / 2;
        double error = Math.min(to.value - from.value, half + blur(from, to, below, above));
        found.add(new Crossing(parameter, others, new Figure(low.value + half, error), below, above));
    }

    /**
     * How far from their crossing two costs cannot be told apart. If they are level at one end, as when a strategy's
     * optimum is to do as the other does, they part with the square of the distance.
     */
    private static double blur(Probe from, Probe to, String below, String above) {
        Figure first = difference(from, below, above);
        Figure last = difference(to, below, above);
        double level = 2 * Math.max(first.error(), last.error());
        double share = level / Math.abs(last.value() - first.value());
        if (!from.comparison.byCost() || !(share > 0)) {
            return 0;
        }
        boolean touching = Math.min(Math.abs(first.value()), Math.abs(last.value())) <= level;
        return (to.value - from.value) * (touching ? Math.sqrt(share) : share);
    }

    /** As a share of the bracket; its middle if the costs say nothing. */
    private static double meeting(Probe low, Probe high, String below, String above) {
        Figure first = difference(low, below, above);
        Figure last = difference(high, below, above);
        boolean clear = first.value() < -2 * first.error() && last.value() > 2 * last.error();
        return low.comparison.byCost() && clear ? first.value() / (first.value() - last.value()) : 0.5;
    }

    /** Its error includes the rounding of costs before they are ranked. */
    private static Figure difference(Probe probe, String one, String other) {
        Compared first = probe.comparison.find(one);
        Compared second = probe.comparison.find(other);
        return first == null || second == null
                ? new Figure(Double.NaN, Double.NaN)
                : new Figure(
                        first.cost() - second.cost(),
                        first.evaluation().expectedCost().error()
                                + second.evaluation().expectedCost().error()
                                + 5 * Math.pow(10, -Comparer.DIGITS) * first.cost());
    }

    /** Null if the problem has no meaning there, as between two whole numbers of claims. */
    private @Nullable Probe probe(double value) {
        try {
            return new Probe(value, comparer.compare(problem.with(parameter, value, problem.place()), false));
        } catch (BadInput e) {
            return null;
        }
    }
}
