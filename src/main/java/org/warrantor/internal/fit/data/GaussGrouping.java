package org.warrantor.internal.fit.data;

import org.warrantor.internal.numerics.Cuts;

/**
 * Shortens a sum of a smooth function over very many ages, so that a likelihood costs the same for any number of rows.
 *
 * <p>Neighbouring ages are grouped, and each group is replaced by the three-point Gauss rule of its own counts, which
 * keeps its first six moments. A group spans at most 3 % in age and a 256th of the ages. For a term t^k the relative
 * error is below (0.03 k)^6 / 500,000: 1e-12 at k = 3. A steep law changes fastest from age to age among the first and
 * the last, so the groups taper off there. The new counts are positive, so no parameter value can turn the error into a false maximum.
 */
public final class GaussGrouping {
    private static final int FEWEST = 6;

    private GaussGrouping() {}

    static AgeCounts of(AgeCounts tally) {
        return of(tally, tally.size() / 256, 1.03, 8);
    }

    /** For a function that is costly but gentle: the relative error for t^3 is then 1e-6. */
    public static AgeCounts coarsely(AgeCounts tally) {
        return of(tally, tally.size() / 4, 1.3, 1);
    }

    private static AgeCounts of(AgeCounts tally, int most, double widest, int taper) {
        if (most < FEWEST) {
            return tally;
        }
        AgeCounts.Builder nodes = new AgeCounts.Builder();
        int start = 0;
        while (start < tally.size()) {
            int room = Math.min(most, 1 + Math.min(start, tally.size() - start) / taper);
            int end = Math.min(start + room, Cuts.countUpTo(tally.ages, widest * tally.ages[start]));
            if (end - start < FEWEST || !addRule(tally, start, end, nodes)) {
                for (int i = start; i < end; i++) {
                    nodes.add(tally.ages[i], tally.counts[i]);
                }
            }
            start = end;
        }
        return nodes.build();
    }

    /**
     * Stieltjes's recurrence p(k+1) = (x − a(k)) p(k) − b(k) p(k−1) gives the orthogonal polynomials. The nodes are the
     * roots of the cubic, and the weights Christoffel's. False, with nothing added, if rounding has spoilt the rule.
     */
    private static boolean addRule(AgeCounts tally, int start, int end, AgeCounts.Builder nodes) {
        double origin = tally.ages[start];
        double width = tally.ages[end - 1] - origin;
        double[] a = new double[3];
        double[] b = new double[3];
        double[] norms = new double[3];
        for (int k = 0; k < 3; k++) {
            double norm = 0;
            double moment = 0;
            for (int i = start; i < end; i++) {
                double x = (tally.ages[i] - origin) / width;
                double p = polynomial(k, x, a, b);
                norm += tally.counts[i] * p * p;
                moment += tally.counts[i] * p * p * x;
            }
            norms[k] = norm;
            a[k] = moment / norm;
            b[k] = k == 0 ? 0 : norm / norms[k - 1];
        }
        double centre = (a[0] + a[1] + a[2]) / 3;
        double radius = Math.sqrt(
                (square(a[0] - centre) + square(a[1] - centre) + square(a[2] - centre) + 2 * (b[1] + b[2])) / 6);
        double atCentre = (centre - a[2]) * polynomial(2, centre, a, b) - b[2] * (centre - a[0]);
        double angle = Math.acos(-atCentre / (2 * radius * radius * radius)) / 3;
        double[] roots = new double[3];
        double[] weights = new double[3];
        for (int j = 0; j < 3; j++) {
            roots[j] = centre + 2 * radius * Math.cos(angle + 2 * Math.PI * j / 3);
            weights[j] = 1
                    / (1 / norms[0]
                            + square(roots[j] - a[0]) / norms[1]
                            + square(polynomial(2, roots[j], a, b)) / norms[2]);
        }
        boolean sound = Math.abs(weights[0] + weights[1] + weights[2] - norms[0]) < 1e-13 * norms[0];
        for (int j = 0; sound && j < 3; j++) {
            nodes.add(origin + width * roots[j], weights[j]);
        }
        return sound;
    }

    private static double polynomial(int degree, double x, double[] a, double[] b) {
        return degree == 0 ? 1 : degree == 1 ? x - a[0] : (x - a[1]) * (x - a[0]) - b[1];
    }

    private static double square(double x) {
        return x * x;
    }
}
