package org.warrantor.internal.optimise.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.warrantor.internal.optimise.landscape.Fidelity;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;

/** Scans each range from end to end through the best point, for other basins. */
final class Dips {
    /** A dip is tried if it is within this share of the best. */
    private static final double PROMISING = 0.03;

    private static final int MOST = 3;
    private static final double SAME = 1e-9;

    private final Landscape landscape;
    private final PricedPoint centre;
    private final Predicate<PricedPoint> known;
    private final List<PricedPoint> found = new ArrayList<>();

    private Dips(Landscape landscape, double[] through, Predicate<PricedPoint> known) {
        this.landscape = landscape;
        this.known = known;
        centre = landscape.at(through, Fidelity.ROUGH);
    }

    /** The starts of the few best dips, apart from those in basins that are known. */
    static List<double[]> find(Landscape landscape, double[] through, Predicate<PricedPoint> known) {
        Dips dips = new Dips(landscape, through, known);
        for (int i = 0; i < through.length; i++) {
            dips.scan(i);
        }
        List<double[]> starts = new ArrayList<>();
        for (PricedPoint dip : PricedPoint.best(dips.found, MOST)) {
            starts.add(dip.values);
        }
        return starts;
    }

    private void scan(int range) {
        List<PricedPoint> line = landscape.scan(centre.values, range, Fidelity.ROUGH);
        for (int k = 0; k < line.size(); k++) {
            PricedPoint point = line.get(k);
            boolean dip = (k == 0 || point.beats(line.get(k - 1), SAME))
                    && (k == line.size() - 1 || !line.get(k + 1).beats(point, SAME));
            if (dip && !centre.ties(point, SAME) && !centre.beats(point, PROMISING) && !known.test(point)) {
                found.add(point);
            }
        }
    }
}
