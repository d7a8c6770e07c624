package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;

/**
 * Descends to the bottom of one basin, by a trust region on a {@link QuadraticModel}: roughly at first, and finely if asked.
 *
 * <p>As in Powell's methods, the radius follows the success of each step, but stays above a resolution that falls only
 * when the points nearby span every direction and the model still offers nothing. A step succeeds if it lowers the cost
 * plus a penalty on violation that outweighs the multipliers. The descent ends when the model both offers and misses
 * little, so beside a kink or a jump it goes on to a far finer resolution than in a smooth bowl. On a kinked ridge that
 * follows no axis it stops short, and a {@link SimplexFinish} takes over.
 */
final class Descent {
    /**
     * @param tolerance the gain, as a share of the cost, that is too small to go on for
     * @param coarsest the resolution at which a good model may end the descent
     * @param finest the resolution at which it ends anyway
     * @param inward how far a held range is probed
     * @param turns the most for each range
     */
    private record Aim(double tolerance, double coarsest, double finest, double inward, int turns) {}

    private static final double WIDEST = 0.4;
    private static final double POOR = 0.1;
    private static final int MOST_NOISY_STARTS = 3;

    /** Below this resolution, a model that misses by more than a bowl could explain is beside a kink. */
    private static final double KINKS_SHOW = 0.005;

    private final Landscape landscape;
    private final InterpolationSet seen;
    private final ActiveSet active;
    private QuadraticModel model;
    private Observation centre;
    private double[] prices;
    private double penalty = 1;
    private double tolerance;
    private double radius;
    private double resolution;

    /** By how much the model has lately missed. */
    private double miss = Double.POSITIVE_INFINITY;

    /** Whether the model last offered little and missed little. */
    private boolean settled;

    /** The centre's first figure after each point tried. */
    private final List<Double> progress = new ArrayList<>();

    /** Whether it has yet to see a point in every direction. */
    private boolean fresh = true;

    /**
     * @param radius the size of the first steps, as a share of each range
     * @param grids whether fine grids move too, off their steps
     */
    Descent(Landscape landscape, double[] start, double radius, boolean grids) {
        this.landscape = landscape;
        this.radius = radius;
        resolution = radius;
        SmoothRegion region = new SmoothRegion(landscape, start, grids);
        seen = new InterpolationSet(landscape, region, start);
        active = new ActiveSet(landscape, seen, region.free);
        centre = seen.first();
        prices = new double[centre.point.excesses.length];
        model = new QuadraticModel(centre);
    }

    /** False if it ended where its model was still poor, as beside a kink, so that the bottom may lie well lower. */
    boolean settled() {
        return settled;
    }

    /** The best point that was tried. */
    PricedPoint bottom() {
        return seen.best();
    }

    /** @param futile true of a point from which there is no need to go on */
    Descent roughly(Predicate<PricedPoint> futile) {
        run(
                landscape.simulated()
                        ? new Aim(4 * landscape.noise(), 0.03, 0.015, 0.02, 30)
                        : new Aim(Math.max(1e-4, landscape.noise()), 0.03, 1e-4, 3e-3, 30),
                futile);
        return this;
    }

    PricedPoint finely() {
        centre = seen.refine(centre);
        fresh |= seen.size() == 1;
        if (landscape.simulated()) {
            settleAmidNoise();
        } else {
            run(new Aim(landscape.noise(), 0.002, 1e-7, 3e-4, 100), point -> false);
            if (!settled || active.mayBeOnRidge()) {
                SimplexFinish.run(seen, centre, active.free, tolerance);
            }
        }
        return bottom();
    }

    /**
     * A simulated cost is pitted: a descent may end in any pit, with a model whose curvature is that of the noise. So it
     * starts afresh, with long steps, for as long as that gains.
     */
    private void settleAmidNoise() {
        for (int start = 0; start < MOST_NOISY_STARTS; start++) {
            PricedPoint before = bottom();
            seen.keepOnly(centre);
            restart(start % 2 == 0 ? 0.1 : 0.06);
            run(new Aim(landscape.noise(), 0.02, 0.01, 0.02, 30), point -> false);
            if (start > 0 && !bottom().beats(before, landscape.noise())) {
                return;
            }
        }
    }

    private void restart(double steps) {
        model = new QuadraticModel(centre);
        fresh = true;
        miss = Double.POSITIVE_INFINITY;
        resolution = steps;
        radius = steps;
    }

    private void run(Aim aim, Predicate<PricedPoint> futile) {
        tolerance = aim.tolerance;
        int turns = Double.isFinite(centre.point.cost) ? aim.turns * (active.moving.length + 1) : 0;
        for (boolean going = true; going && turns > 0 && !futile.test(bottom()); turns--) {
            fresh = fresh && spread();
            going = fresh || turn(aim);
        }
    }

    /** Takes the model's step, and if that fails, does the first thing that may help; false if nothing is left. */
    private boolean turn(Aim aim) {
        TrustRegionStep step = plan();
        double hope = merit(centre.figures) - merit(expected(step.offset));
        boolean worthwhile = hope > (centre.point.violation > 0 ? 0 : tolerance / 10);
        double success = worthwhile ? take(step, hope) : 0;
        radius = worthwhile ? radius : resolution;
        boolean proven = resolution > aim.coarsest && Math.abs(success - 1) < 0.3;
        if ((success >= POOR && step.length() > resolution / 2)
                || (!proven && spread())
                || (success < POOR && radius > resolution)
                || active.holdBounds(centre, step.offset)
                || holdKinks()) {
            return true;
        }
        settled = hope < 3 * tolerance
                && miss < (aim.coarsest < KINKS_SHOW ? 10 : 30) * tolerance
                && centre.point.violation == 0
                && stalled();
        if (resolution > aim.finest && !(settled && resolution <= aim.coarsest)) {
            radius = Math.max(aim.finest, resolution / 2);
            resolution = Math.max(aim.finest, 0.3 * resolution);
            return true;
        }
        if (active.release(centre, prices, aim.inward)) {
            radius = Math.max(radius, 4 * aim.inward);
            return true;
        }
        return success >= POOR && !settled;
    }

    /** Among many ranges the model is too stiff along valleys and offers too little, so the last gains must be small too. */
    private boolean stalled() {
        int window = 2 * (active.moving.length - 3);
        return window <= 0
                || progress.isEmpty()
                || progress.get(Math.max(0, progress.size() - window)) - centre.figures[0] < 3 * tolerance;
    }

    private TrustRegionStep plan() {
        model.fit(centre, seen.nearest(centre, active.moving, true), radius, landscape.noise() / 10);
        TrustRegionStep step = new TrustRegionStep(model, centre, active.moving, prices, radius, tolerance);
        prices = step.multipliers;
        penalty = Math.max(1e-3, penalty / 2);
        for (int c = 0; c < prices.length; c++) {
            penalty = Math.max(penalty, 2 * prices[c]);
            prices[c] = Math.min(prices[c], 10); // that of a constraint which is out of reach has no bound
        }
        return step;
    }

    /** Returns the share of the hoped-for gain that came true. */
    private double take(TrustRegionStep step, double hope) {
        double before = merit(centre.figures);
        double success = (before - merit(tryPoint(step.offset).figures)) / hope;
        double length = step.length();
        radius = success < POOR ? length / 2 : Math.max(radius / 2, success < 0.7 ? length : 2 * length);
        radius = radius < 1.5 * resolution ? resolution : Math.min(WIDEST, radius);
        return success;
    }

    /** Prices a point, notes how far the model missed it, and moves there if it is better. */
    private Observation tryPoint(double[] offset) {
        Observation there = seen.observe(centre, offset);
        double[] errors = Vectors.minus(there.figures, expected(offset));
        double missed = Math.abs(errors[0]);
        for (int c = 0; c < prices.length; c++) {
            missed += prices[c] * Math.abs(errors[c + 1]);
        }
        miss = Double.isFinite(miss) ? Math.max(miss / (1 + 30.0 / offset.length), missed) : missed;
        centre = merit(there.figures) < merit(centre.figures) ? there : centre;
        progress.add(centre.figures[0]);
        return there;
    }

    private double[] expected(double[] offset) {
        double[] figures = centre.figures.clone();
        for (int f = 0; f < figures.length; f++) {
            figures[f] += model.rise(f, offset);
        }
        return figures;
    }

    private double merit(double[] figures) {
        double merit = figures[0];
        for (int f = 1; f < figures.length; f++) {
            merit += penalty * Math.max(0, figures[f] + tolerance / 2);
        }
        return merit;
    }

    /** Prices a point along the range that those nearby cover least; false if they span every direction. */
    private boolean spread() {
        int range = seen.leastCovered(centre, active.moving, radius, resolution);
        if (range < 0) {
            return false;
        }
        double at = centre.positions[range];
        double length = Math.max(resolution, radius / 2);
        double move = at + length > 1 || (at >= length && model.gradients[0][range] > 0) ? -length : length;
        double[] still = new double[active.moving.length];
        if (Double.isInfinite(tryPoint(Vectors.with(still, range, move)).point.cost)) {
            tryPoint(Vectors.with(still, range, -move));
        }
        return true;
    }

    /** If there are kinks to hold, the model starts afresh without them. */
    private boolean holdKinks() {
        boolean suspect = resolution <= KINKS_SHOW && miss > Math.max(tolerance, 4 * resolution * resolution);
        Observation kink = suspect && !landscape.simulated() ? active.holdKinks(centre, prices, 2 * resolution) : null;
        if (kink != null) {
            centre = kink;
            restart(4 * KINKS_SHOW);
        }
        return kink != null;
    }
}
