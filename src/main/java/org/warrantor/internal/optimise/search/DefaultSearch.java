package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.landscape.Tooth;

/**
 * The default search for the least cost over a strategy's ranges.
 *
 * <p>It descends from the start, and then from each basin that a rough look finds. From the best bottom it steps to
 * neighbouring grid values and teeth, descending in each, and scans every range from end to end for a dip that it has
 * not yet tried; it repeats that while it gains. After each of these parts, the bottoms that may be the least are settled
 * finely, so a search that is cut short has its best answer ready. No search of a black box can prove that its least is
 * global.
 */
public final class DefaultSearch {

    private static final double RADIUS = 0.1;
    private static final double SAME_BASIN = 0.04;
    private static final int MOST_ROUNDS = 12;

    private final Landscape landscape;
    private final SearchSpace space;

    /** The share by which a rough bottom must be better to count as better. */
    private final double gain;

    private final List<PricedPoint> bottoms = new ArrayList<>();
    private final List<Descent> unsettled = new ArrayList<>();
    private final List<PricedPoint> settled = new ArrayList<>();

    /** The lowest bottom, whose fine grids may be off their steps. */
    private PricedPoint best;

    /** A descent leaves the grids, and rounding may bring it back to a worse point than it started from. */
    private PricedPoint bestStart;

    private DefaultSearch(Landscape landscape, double[] start) {
        this.landscape = landscape;
        space = landscape.space;
        gain = Math.max(2e-5, 20 * landscape.noise());
        best = landscape.at(start, Fidelity.MEDIUM);
        bestStart = best;
    }

    public static PricedPoint least(Landscape landscape, Random random) {
        SearchSpace space = landscape.space;
        // Where a descent costs far more than a look, or would end at the edge of its tooth, the look comes first.
        boolean lookFirst = landscape.roughIsSimulated()
                || (space.size() == 1 && !Tooth.around(landscape, space.start()).isEmpty());
        List<double[]> starts =
                lookFirst ? Basins.find(landscape, List.of(), random) : List.of(Basins.first(landscape, random));
        DefaultSearch search = new DefaultSearch(landscape, starts.get(0));
        search.descendFrom(starts);
        if (!lookFirst) {
            search.descendFrom(Basins.find(landscape, List.copyOf(search.settled), random));
        }
        for (int round = 0; round < MOST_ROUNDS && Double.isFinite(search.best.cost); round++) {
            PricedPoint before = search.best;
            // Through the point that will be the answer, so that its sensitivity finds the scans done.
            double[] through = Rounding.shorten(landscape, search.winner()).values;
            search.descendFrom(Dips.find(landscape, through, point -> search.knownBottom(point) != null));
            if (!search.best.beats(before, search.gain)) {
                break;
            }
        }
        return Rounding.shorten(landscape, Rounding.toGrids(landscape, search.winner(), true));
    }

    private PricedPoint winner() {
        return Collections.min(settled, PricedPoint.BEST_FIRST);
    }

    /** Walks on from the two best new bottoms, even if an earlier one is lower: its neighbours may not be. */
    private void descendFrom(List<double[]> starts) {
        List<PricedPoint> found = new ArrayList<>();
        for (double[] start : starts) {
            int known = bottoms.size();
            PricedPoint bottom = descend(start);
            if (bottoms.size() > known && Double.isFinite(bottom.cost)) {
                found.add(bottom);
            }
        }

        settle();
        for (PricedPoint from : PricedPoint.best(found, 2)) {
            DiscreteMoves moves = new DiscreteMoves(landscape, from, gain, this::descend);
            for (int round = 0; round < MOST_ROUNDS && moves.round(); round++) {
                settle();
            }
        }
        settle();
    }

    private PricedPoint descend(double[] start) {
        PricedPoint first = landscape.at(start, Fidelity.MEDIUM);
        bestStart = Arrays.equals(start, space.snap(start)) ? bestStart.orBetter(first) : bestStart;
        PricedPoint known = knownBottom(first);
        if (known != null) {
            return known;
        }
        Descent descent = new Descent(landscape, start, RADIUS, true).roughly(point -> knownBottom(point) != null);
        PricedPoint bottom = descent.bottom();
        known = knownBottom(bottom);
        if (known == null) {
            bottoms.add(bottom);
            unsettled.add(descent);
            best = best.orBetter(bottom);
        }
        return known == null ? bottom : known;
    }

    /** The bottom that a descent from this point would surely end at, if it has been found. */
    private @Nullable PricedPoint knownBottom(PricedPoint point) {
        for (PricedPoint bottom : bottoms) {
            if (space.distance(bottom.values, point.values) < SAME_BASIN
                    && !point.beats(bottom, gain / 10)
                    && sameRegion(bottom, point)) {
                return bottom;
            }
        }
        return null;
    }

    private boolean sameRegion(PricedPoint a, PricedPoint b) {
        for (int i = 0; i < space.size(); i++) {
            if (!space.smooth(i) && a.values[i] != b.values[i]) {
                return false;
            }
        }
        return !landscape.maintained() || Tooth.visits(landscape, a.values) == Tooth.visits(landscape, b.values);
    }

    /** Descends finely from the few new bottoms that are close enough to the least for a rough price not to decide. */
    private void settle() {
        double close = landscape.simulated() ? 4 * gain : landscape.constrained() ? 3e-3 : 1e-3;
        unsettled.sort((a, b) -> PricedPoint.BEST_FIRST.compare(a.bottom(), b.bottom()));
        for (Descent descent : unsettled.subList(0, Math.min(3, unsettled.size()))) {
            if (settled.isEmpty()
                    || !winner().beats(descent.bottom(), descent.settled() ? close : Math.max(close, 0.01))) {
                PricedPoint bottom = descent.finely();
                settled.add(Rounding.toGrids(landscape, bottom, false));
                if (!landscape.simulated()) { // simulated fidelities use different numbers of units, and do not compare
                    bottoms.add(bottom);
                    best = best.orBetter(bottom);
                }
            }
        }
        unsettled.clear();
        if (!landscape.simulated() && !settled.isEmpty() && bestStart.beats(winner(), gain)) {
            settled.add(Rounding.toGrids(landscape, landscape.at(bestStart.values, Fidelity.FINE), false));
        }
    }
}
