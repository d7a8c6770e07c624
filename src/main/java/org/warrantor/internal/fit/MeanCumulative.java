package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.Event;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;

/**
 * Nelson's estimate of the mean number of failures per unit, M(t) = Σ failures / units at risk, with the variance of
 * Lawless and Nadeau, which assumes no model of repair.
 *
 * <p>The fitted curve is the same sum with the failures that the model expects of each unit, given that unit's own
 * repairs and preventive actions so far. It is exact while few enough histories end or begin to cut the ages at each.
 */
final class MeanCumulative {
    /** More histories are sampled evenly for the fitted curve. */
    private static final int MOST_WALKED = 20_000;

    private final List<History> units;
    private final double[] ages;
    private final double[] atRisk;

    /** Entry k is the sum over the first k ages: of failures / at risk, and of failures / at risk². */
    private final double[] mean;

    private final double[] squares;

    MeanCumulative(RepairHistories histories) {
        units = histories.units();
        AgeCounts.Builder failures = new AgeCounts.Builder();
        for (History unit : units) {
            for (int i = 0; i < unit.ages().length; i++) {
                failures.add(unit.ages()[i], unit.events()[i] == Event.FAILURE ? unit.count() : 0);
            }
        }
        AgeCounts steps = failures.build();
        ages = steps.ages();
        atRisk = new double[ages.length + 1];
        for (History unit : units) {
            atRisk[first(unit)] += unit.count();
            atRisk[Cuts.countUpTo(ages, unit.end())] -= unit.count();
        }
        mean = new double[ages.length + 1];
        squares = new double[ages.length + 1];
        for (int k = 0; k < ages.length; k++) {
            atRisk[k + 1] += atRisk[k];
            mean[k + 1] = mean[k] + steps.count(k) / atRisk[k];
            squares[k + 1] = squares[k] + steps.count(k) / (atRisk[k] * atRisk[k]);
        }
    }

    /** The first of the ages at which the unit is at risk. */
    private int first(History unit) {
        return Cuts.countUpTo(ages, unit.ages()[0] > unit.entry() ? unit.entry() : Math.nextDown(unit.entry()));
    }

    GoodnessOfFit beside(Fit fit, double z) {
        int[] kept = GoodnessOfFit.thinned(ages.length);
        double[] variances = variances(kept);
        double[] cuts = cuts(kept);
        double[] expected = expected(fit, cuts);
        List<GoodnessOfFit.Point> points = new ArrayList<>();
        for (int p = 0; p < kept.length; p++) {
            double value = mean[kept[p] + 1];
            double factor = Math.exp(z * Math.sqrt(variances[p]) / value);
            ConfidenceLimits limits =
                    factor > 1 + 1e-9 ? new ConfidenceLimits(value / factor, value * factor) : GoodnessOfFit.NO_LIMITS;
            points.add(new GoodnessOfFit.Point(
                    ages[kept[p]],
                    value,
                    limits,
                    expected[Arrays.binarySearch(cuts, ages[kept[p]])],
                    GoodnessOfFit.NO_LIMITS));
        }
        return new GoodnessOfFit("mean cumulative function", points, true);
    }

    private double[] variances(int[] kept) {
        double[] variances = new double[kept.length];
        for (History unit : units) {
            int first = first(unit);
            int end = Cuts.countUpTo(ages, unit.end());
            double own = 0;
            for (int p = 0, i = 0; p < kept.length; p++) {
                for (; i < unit.ages().length && unit.ages()[i] <= ages[kept[p]]; i++) {
                    own += unit.events()[i] == Event.FAILURE
                            ? 1 / atRisk[Arrays.binarySearch(ages, unit.ages()[i])]
                            : 0;
                }
                double excess = own - (squares[Math.max(first, Math.min(end, kept[p] + 1))] - squares[first]);
                variances[p] += unit.count() * excess * excess;
            }
        }
        return variances;
    }

    private double[] cuts(int[] kept) {
        AgeCounts.Builder changes = new AgeCounts.Builder();
        for (History unit : units) {
            changes.add(unit.entry(), 1).add(unit.end(), 1);
        }
        double[] all = changes.build().ages();
        AgeCounts.Builder cuts = new AgeCounts.Builder().add(0, 1);
        for (int index : GoodnessOfFit.thinned(all.length)) {
            cuts.add(all[index], 1);
        }
        for (int index : kept) {
            cuts.add(ages[index], 1);
        }
        return cuts.build().ages();
    }

    /** The fitted curve at each cut. */
    private double[] expected(Fit fit, double[] cuts) {
        Law law = fit.law();
        RepairHistories.Effects effects =
                RepairHistories.Effects.of(fit.model(), fit.estimates().values());
        double[] failures = new double[cuts.length];
        double[] exposure = new double[cuts.length];
        for (int u = 0; u < units.size(); u += 1 + units.size() / MOST_WALKED) {
            double count = units.get(u).count();
            effects.walk(units.get(u), (from, to, age, pace, event) -> {
                double spent = law.cumulativeHazard(age);
                for (int c = Cuts.countUpTo(cuts, from); c < cuts.length && cuts[c - 1] < to; c++) {
                    double end = Math.min(to, cuts[c]);
                    double reached = law.cumulativeHazard(age + pace * (end - from));
                    failures[c] += count * (reached - spent);
                    exposure[c] += count * (end - Math.max(from, cuts[c - 1]));
                    spent = reached;
                }
            });
        }
        double[] curve = new double[cuts.length];
        for (int c = 1; c < cuts.length; c++) {
            curve[c] = curve[c - 1] + (exposure[c] > 0 ? failures[c] * (cuts[c] - cuts[c - 1]) / exposure[c] : 0);
        }
        return curve;
    }
}
