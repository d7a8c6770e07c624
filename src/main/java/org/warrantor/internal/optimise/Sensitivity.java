package org.warrantor.internal.optimise;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.landscape.Tooth;
import org.warrantor.internal.problem.Range;
import org.warrantor.result.BestValue;

/** How much each range matters around the least cost, with the other ranges held there. */
final class Sensitivity {
    private static final double NEAR = 0.01;

    /** The ends are found to this share of their distance from the best value. */
    private static final double CLOSE = 0.02;

    record Finding(String name, double value, boolean onBound, boolean noEffect, double nearFrom, double nearTo)
            implements BestValue {}

    private final Landscape landscape;
    private final double[] best;
    private final int range;
    private final Fidelity fidelity;
    private final PricedPoint centre;

    private Sensitivity(Landscape landscape, double[] best, int range) {
        this.landscape = landscape;
        this.best = best;
        this.range = range;
        fidelity = landscape.roughIsSimulated() ? Fidelity.MEDIUM : Fidelity.ROUGH;
        centre = landscape.at(best, fidelity);
    }

    static List<BestValue> of(Landscape landscape, double[] best) {
        return List.copyOf(
                landscape.<BestValue>inParallel(best.length, i -> new Sensitivity(landscape, best, i).finding()));
    }

    private Finding finding() {
        Range bounds = landscape.space.ranges.get(range);
        List<PricedPoint> line = landscape.scan(best, range, fidelity);
        boolean noEffect = level(line, 2e-3)
                && level(
                        landscape.scan(best, range, landscape.simulated() ? fidelity : Fidelity.FINE),
                        20 * landscape.noise());
        int at = 0;
        while (line.get(at).values[range] < best[range]) {
            at++;
        }
        boolean onBound = !noEffect && (at == 0 || at == line.size() - 1);
        return new Finding(bounds.name(), best[range], onBound, noEffect, end(line, at, -1), end(line, at, 1));
    }

    private static boolean level(List<PricedPoint> line, double share) {
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (PricedPoint point : line) {
            least = Math.min(least, point.cost);
            most = Math.max(most, point.cost);
        }
        return most <= least * (1 + share);
    }

    private boolean near(PricedPoint point) {
        return point.cost <= centre.cost * (1 + NEAR) && point.violation <= centre.violation;
    }

    /** Walks out along the scan, then closes in to a few per cent of the distance from the best value. */
    private double end(List<PricedPoint> line, int start, int direction) {
        SearchSpace space = landscape.space;
        double inside = best[range];
        double outside = Double.NaN;
        for (int k = start + direction; k >= 0 && k < line.size() && Double.isNaN(outside); k += direction) {
            outside = near(line.get(k)) ? Double.NaN : line.get(k).values[range];
            inside = Double.isNaN(outside) ? line.get(k).values[range] : inside;
        }
        // A tooth can be narrower than the scan's steps, and the cost jumps at its edge.
        Tooth tooth = space.grid(range) ? null : Tooth.along(landscape, best, range);
        double[] beyond = tooth == null ? null : tooth.neighbour(direction < 0 ? 0 : 1, best);
        if (beyond != null && (beyond[range] - inside) * direction < 0 && !near(landscape.at(beyond, fidelity))) {
            inside = best[range];
            outside = beyond[range];
        }
        for (int step = 0; step < 14 && Math.abs(outside - inside) > CLOSE * Math.abs(outside - best[range]); step++) {
            double middle = step < 5 && !space.grid(range) ? guess(inside, outside) : Double.NaN;
            middle = (middle - inside) * (outside - middle) > 0 ? middle : space.snap(range, (inside + outside) / 2);
            if (middle == inside || middle == outside) {
                break;
            }
            if (near(landscape.at(Vectors.with(best, range, middle), fidelity))) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        if (Double.isNaN(outside) || space.grid(range) || inside == best[range]) {
            return inside;
        }
        int decimals = 1 - (int) Math.floor(Math.log10(Math.abs(inside - best[range])));
        return BigDecimal.valueOf(inside)
                .setScale(decimals, direction < 0 ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .doubleValue();
    }

    /**
     * Where the cost passes the limit if it rises as a power of the distance, a little towards the end of the bracket that
     * is further off; NaN if the cost is not what sets the limit.
     */
    private double guess(double inside, double outside) {
        double in = Math.abs(inside - best[range]);
        double out = Math.abs(outside - best[range]);
        double rise = rise(outside);
        double power = rise(inside) > 0 ? Math.log(rise / rise(inside)) / Math.log(out / in) : 2;
        double distance = out * Math.pow(rise, -1 / power);
        distance *= distance - in > out - distance ? 1 - CLOSE / 3 : 1 + CLOSE / 3;
        return rise > 1 ? best[range] + Math.copySign(distance, outside - best[range]) : Double.NaN;
    }

    /** As a share of the rise that is allowed. */
    private double rise(double value) {
        return (landscape.at(Vectors.with(best, range, value), fidelity).cost / centre.cost - 1) / NEAR;
    }
}
