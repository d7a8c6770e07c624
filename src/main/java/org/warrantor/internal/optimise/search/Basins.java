package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.planner.LocalSearch;
import org.warrantor.internal.problem.Range;

/** Looks over the whole box roughly, and returns a start in each basin that may hold the least cost. */
final class Basins {
    private static final int WHOLE_GRID = 1000;

    /** Starts nearer than this share of every range are taken to be in one basin. */
    private static final double APART = 0.22;

    private Basins() {}

    /** Where the first descent begins. None moves along a coarse grid, so across several OptaPlanner goes first. */
    static double[] first(Landscape landscape, Random random) {
        SearchSpace space = landscape.space;
        int coarse = coarseGrids(space);
        if (coarse < 3 || gridPoints(space) <= WHOLE_GRID) {
            return space.start();
        }
        PricedPoint start = landscape.at(space.start(), Fidelity.MEDIUM);
        return Collections.min(explore(landscape, start, 6 * space.size() * coarse, random), PricedPoint.BEST_FIRST)
                .values;
    }

    /** A short, rough late acceptance search across the coarse grids. Returns every point visited. */
    private static List<PricedPoint> explore(Landscape landscape, PricedPoint start, int patience, Random random) {
        // At the fidelity of the discrete moves, which then find their neighbours priced.
        Fidelity fidelity = landscape.roughIsSimulated() ? Fidelity.ROUGH : Fidelity.MEDIUM;
        return new LocalSearch(landscape.space, values -> landscape.at(values, fidelity), start)
                .solve(AcceptorType.LATE_ACCEPTANCE, 2 * patience, patience, random.nextLong());
    }

    private static double gridPoints(SearchSpace space) {
        double points = 1;
        for (Range range : space.ranges) {
            points *= range.grid() ? range.steps() + 1 : Double.POSITIVE_INFINITY;
        }
        return points;
    }

    private static int coarseGrids(SearchSpace space) {
        int count = 0;
        for (int i = 0; i < space.size(); i++) {
            count += space.grid(i) && !space.smooth(i) ? 1 : 0;
        }
        return count;
    }

    /** @param bottoms the basins that are known already, which need no start */
    static List<double[]> find(Landscape landscape, List<PricedPoint> bottoms, Random random) {
        SearchSpace space = landscape.space;
        int n = space.size();
        double gridPoints = gridPoints(space);
        boolean exhaustive = n == 1 || gridPoints <= WHOLE_GRID;
        List<double[]> sensible = List.of(space.start(), space.spread());
        List<PricedPoint> seen = new ArrayList<>(bottoms);
        seen.addAll(landscape.at(
                exhaustive ? lattice(space, gridPoints <= WHOLE_GRID ? WHOLE_GRID : 24) : scatter(space, random),
                Fidelity.ROUGH));
        seen.addAll(landscape.at(sensible, Fidelity.ROUGH));
        int coarse = (int) IntStream.range(0, n).filter(space::shortGrid).count();
        if (coarse > 0 && !exhaustive) {
            for (PricedPoint start : distinct(space, seen, Math.min(coarse, 6), APART)) {
                seen.addAll(explore(landscape, start, 6 * n * coarse, random));
            }
        }
        List<PricedPoint> basins = distinct(space, seen, Math.min(6, 2 + n), n == 1 ? 0.06 : APART);
        List<double[]> starts = new ArrayList<>();
        for (PricedPoint basin : basins) {
            boolean known = bottoms.contains(basin);
            if (!known && (n > 3 || basin.violation > 0 || !basins.get(0).beats(basin, 0.1 * n))) {
                starts.add(basin.values);
            }
        }
        // Among many ranges a scatter says little, and a start with every zone in use is worth more than its cost
        // shows.
        if (n > 3 && (bottoms.isEmpty() || !Arrays.equals(space.start(), space.spread()))) {
            starts.add(space.spread());
        }
        return starts;
    }

    /** The best points that have no better one near them, and do not share a plateau with one. */
    private static List<PricedPoint> distinct(SearchSpace space, List<PricedPoint> seen, int most, double apart) {
        List<PricedPoint> sorted = new ArrayList<>(seen);
        sorted.sort(PricedPoint.BEST_FIRST);
        List<PricedPoint> chosen = new ArrayList<>();
        for (int i = 0; i < sorted.size() && chosen.size() < most; i++) {
            PricedPoint point = sorted.get(i);
            boolean alone = i == 0 || Double.isFinite(point.cost);
            for (int j = 0; j < i && alone; j++) {
                PricedPoint better = sorted.get(j);
                alone = better.beats(point, 1e-9) && space.distance(better.values, point.values) > apart;
            }
            if (alone) {
                chosen.add(point);
            }
        }
        return chosen;
    }

    private static List<double[]> lattice(SearchSpace space, int steps) {
        List<double[]> points = List.of(new double[space.size()]);
        for (int i = 0; i < space.size(); i++) {
            List<double[]> wider = new ArrayList<>();
            for (double value : space.scan(i, steps)) {
                for (double[] point : points) {
                    wider.add(Vectors.with(point, i, value));
                }
            }
            points = wider;
        }
        return points;
    }

    /** A Latin hypercube and a few corners. Most points have their zones in order, since disorder empties zones. */
    private static List<double[]> scatter(SearchSpace space, Random random) {
        int n = space.size();
        int count = 4 + 12 * n;

        double[][] positions = new double[count][n];
        for (int i = 0; i < n; i++) {
            List<Integer> order = new ArrayList<>();
            for (int k = 0; k < count; k++) {
                order.add(k);
            }
            Collections.shuffle(order, random);
            for (int k = 0; k < count; k++) {
                positions[k][i] = (order.get(k) + 0.5) / count;
            }
        }
        List<double[]> points = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            for (List<Integer> chain : k % 8 == 0 ? List.<List<Integer>>of() : space.chains) {
                double[] point = positions[k];
                double[] sorted = new double[chain.size()];
                Arrays.setAll(sorted, link -> point[chain.get(link)]);
                Arrays.sort(sorted);
                for (int link = 0; link < sorted.length; link++) {
                    point[chain.get(link)] = sorted[link];
                }
            }
            points.add(space.values(positions[k]));
        }
        for (int corner = 0; corner < 1 << Math.min(n, 3); corner++) {
            double[] point = new double[n];
            for (int i = 0; i < n; i++) {
                point[i] = (corner >> (i % 3)) & 1;
            }
            points.add(space.values(point));
        }
        return points;
    }
}
