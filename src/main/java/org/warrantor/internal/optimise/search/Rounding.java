package org.warrantor.internal.optimise.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.landscape.Tooth;

/** Turns the bottom of a basin into values that a person can use: on their grids, and with no idle digits. */
final class Rounding {
    private static final int MOST_STEPS = 200;

    private Rounding() {}

    /** The nearest point of the grids need not be their best, so this tries single steps, and then pairs of them. */
    static PricedPoint toGrids(Landscape landscape, PricedPoint bottom, boolean coarseToo) {
        PricedPoint here = refit(landscape, bottom, landscape.at(snapped(landscape, bottom.values), Fidelity.FINE));
        for (int steps = 0; steps < MOST_STEPS && Double.isFinite(here.cost); steps++) {
            PricedPoint next = betterNeighbour(landscape, here, bottom.values, coarseToo);
            if (next == null) {
                break;
            }
            here = refit(landscape, here, next);
        }
        return here;
    }

    /** The nearest point of the grids, unless that is across the edge of a tooth and a step back is not. */
    private static double[] snapped(Landscape landscape, double[] values) {
        SearchSpace space = landscape.space;
        double[] nearest = space.snap(values);
        if (landscape.maintained() && !Arrays.equals(nearest, values)) {
            double visits = Tooth.visits(landscape, values);
            for (int i = 0; i < values.length && Tooth.visits(landscape, nearest) != visits; i++) {
                double[] back = space.stepped(nearest, i, (int) Math.signum(values[i] - nearest[i]));
                nearest = Tooth.visits(landscape, back) == visits ? back : nearest;
            }
        }
        return nearest;
    }

    /** Lets the continuous ranges follow a move of the grids. */
    private static PricedPoint refit(Landscape landscape, PricedPoint before, PricedPoint moved) {
        return Arrays.equals(before.values, moved.values)
                ? moved
                : new Descent(landscape, moved.values, 0.01, false).finely().orBetter(moved);
    }

    /** Tries first the steps that stay nearest to where the least would be without the grids. */
    private static @Nullable PricedPoint betterNeighbour(
            Landscape landscape, PricedPoint here, double[] ideal, boolean coarseToo) {
        SearchSpace space = landscape.space;
        IntPredicate moves = i -> space.grid(i) && (coarseToo || space.smooth(i));
        List<double[]> near = new ArrayList<>();
        for (int a = 0; a < 2 * space.size(); a++) {
            for (int b = a; moves.test(a / 2) && b < 2 * space.size(); b++) {
                double[] one = space.stepped(here.values, a / 2, a % 2 * 2 - 1);
                if (b == a || (b / 2 != a / 2 && moves.test(b / 2) && !landscape.simulated())) {
                    near.add(b == a ? one : space.stepped(one, b / 2, b % 2 * 2 - 1));
                }
            }
        }
        double[] aim = space.positions(ideal);
        near.sort(Comparator.comparingDouble(values -> {
            double[] offset = Vectors.minus(space.positions(values), aim);
            return Vectors.dot(offset, offset);
        }));
        for (double[] values : near) {
            PricedPoint point = landscape.at(values, Fidelity.FINE);
            if (point.beats(here, landscape.noise() / 100)) {
                return point;
            }
        }
        return null;
    }

    /** Shortens each value to the digits that matter, so that a value copied from the table gives the cost beside it. */
    static PricedPoint shorten(Landscape landscape, PricedPoint exact) {
        SearchSpace space = landscape.space;
        int fewest = landscape.simulated() ? 3 : 4;
        double loss = landscape.simulated() ? 4 * landscape.noise() : landscape.noise();
        for (int digits : new int[] {fewest, fewest + 1}) {
            double[] all = new double[space.size()];
            Arrays.setAll(all, i -> rounded(space, i, exact.values[i], digits, RoundingMode.HALF_EVEN));
            PricedPoint tidy = landscape.at(all, Fidelity.FINE);
            if (!exact.beats(tidy, loss)) {
                return tidy;
            }
        }
        // On a constraint, a kink or the edge of a tooth, some values need more digits, or rounding one way.
        PricedPoint tidy = exact;
        RoundingMode[] modes = {RoundingMode.HALF_EVEN, RoundingMode.CEILING, RoundingMode.FLOOR};
        for (int i = 0; i < space.size(); i++) {
            for (int k = 0; k < 5 * modes.length; k++) {
                double value =
                        rounded(space, i, exact.values[i], fewest + 1 + k / modes.length * 2, modes[k % modes.length]);
                PricedPoint point = landscape.at(Vectors.with(tidy.values, i, value), Fidelity.FINE);
                if (!exact.beats(point, loss)) {
                    tidy = point;
                    break;
                }
            }
        }
        return tidy;
    }

    private static double rounded(SearchSpace space, int i, double value, int digits, RoundingMode mode) {
        return space.grid(i)
                ? value
                : space.clamp(
                        i,
                        BigDecimal.valueOf(value)
                                .round(new MathContext(digits, mode))
                                .doubleValue());
    }
}
