package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;

/** Where one descent has been, and what that leaves unknown near its centre. */
final class InterpolationSet {
    /** A cost this small, as a share of the first, is as good as 0. */
    private static final double FLOOR = 1e-9;

    private final Landscape landscape;
    private final SmoothRegion region;
    private final List<Observation> all = new ArrayList<>();
    private final double scale;
    private Fidelity fidelity = Fidelity.MEDIUM;
    private PricedPoint best;

    InterpolationSet(Landscape landscape, SmoothRegion region, double[] start) {
        this.landscape = landscape;
        this.region = region;
        best = landscape.at(start, fidelity);
        scale = best.scale();
        record(region.origin, best);
    }

    int size() {
        return all.size();
    }

    Observation first() {
        return all.get(0);
    }

    PricedPoint best() {
        return best;
    }

    Observation observe(Observation from, double[] offset) {
        double[] positions = from.positions.clone();
        for (int i = 0; i < positions.length; i++) {
            double moved = positions[i] + offset[i];
            positions[i] = moved < 1e-12 ? 0 : moved > 1 - 1e-12 ? 1 : moved;
        }
        return record(positions, landscape.at(region.values(positions), fidelity));
    }

    private Observation record(double[] positions, PricedPoint point) {
        double[] figures = new double[point.excesses.length + 1];
        figures[0] = Math.log(point.cost / scale + FLOOR);
        System.arraycopy(point.excesses, 0, figures, 1, point.excesses.length);
        Observation observation = new Observation(positions, figures, point);
        all.add(observation);
        best = best.orBetter(point);
        return observation;
    }

    /**
     * Goes on to the fine fidelity, and returns the centre as priced there. The other points move by the same difference,
     * unless it is large: then they are too noisy to keep.
     */
    Observation refine(Observation centre) {
        List<Observation> earlier = List.copyOf(all);
        all.clear();
        fidelity = Fidelity.FINE;
        best = landscape.at(centre.point.values, fidelity);
        Observation fine = record(centre.positions, best);
        double[] shift = Vectors.minus(centre.figures, fine.figures);
        boolean noisy = Math.abs(shift[0]) > 10 * landscape.noise();
        for (Observation rough : noisy ? List.<Observation>of() : earlier) {
            all.add(new Observation(rough.positions, Vectors.minus(rough.figures, shift), rough.point));
        }
        return fine;
    }

    /** Forgets the others, though not which was best. */
    void keepOnly(Observation centre) {
        all.clear();
        all.add(centre);
    }

    /** Those that differ from the centre in moving ranges only, nearest first. */
    List<Observation> nearest(Observation centre, boolean[] moving, boolean finiteOnly) {
        TreeMap<Double, Observation> byDistance = new TreeMap<>();
        double[] from = centre.positions;
        for (Observation sample : all) {
            double square = 0;
            boolean usable = !finiteOnly || Double.isFinite(sample.point.cost);
            for (int i = 0; i < from.length; i++) {
                double offset = sample.positions[i] - from[i];
                square += offset * offset;
                usable &= moving[i] || offset == 0;
            }
            while (usable && square > 0 && byDistance.putIfAbsent(square, sample) != null) {
                square = Math.nextUp(square);
            }
        }
        return new ArrayList<>(byDistance.values());
    }

    /** The moving range that the samples within a few radii cover least, by Gram–Schmidt; −1 if they span them all. */
    int leastCovered(Observation centre, boolean[] moving, double radius, double resolution) {
        int n = moving.length;
        List<double[]> spanned = new ArrayList<>();
        double[] covered = new double[n];
        for (Observation sample : nearest(centre, moving, false)) {
            double[] rest = Vectors.minus(sample.positions, centre.positions);
            double distance = Math.sqrt(Vectors.dot(rest, rest));
            if (distance > 3 * radius * Math.sqrt(1 + n / 10.0)) {
                break;
            }
            for (double[] direction : spanned) {
                Vectors.add(rest, -Vectors.dot(rest, direction), direction);
            }
            double length = Math.sqrt(Vectors.dot(rest, rest));
            if (length > Math.max(distance, resolution) / (4 + Math.sqrt(n))) {
                for (int i = 0; i < n; i++) {
                    rest[i] /= length;
                    covered[i] += rest[i] * rest[i];
                }
                spanned.add(rest);
            }
        }
        int least = -1;
        for (int i = 0; i < n; i++) {
            least = moving[i] && covered[i] < (least < 0 ? 1 - 0.5 / n : covered[least]) ? i : least;
        }
        return least;
    }
}
