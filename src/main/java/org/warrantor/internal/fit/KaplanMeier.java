package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.data.PairCounts;
import org.warrantor.internal.numerics.Cuts;

/**
 * The Kaplan–Meier estimate, with late entry in its risk sets and Greenwood's variance on the scale of log H.
 *
 * <p>A failure in an interval is put at the interval's end. If intervals overlap other such ages, their failures are
 * shared among those in proportion to the estimate itself, until nothing moves: Turnbull's self-consistent estimate.
 * Greenwood's limits would then be too narrow, and are left out.
 */
final class KaplanMeier {
    private static final double TOLERANCE = 1e-8;
    private static final double MOST_WORK = 3e7;

    private final Observations data;

    /** The ages at which the estimate may step. */
    private final double[] ages;

    private final double[] certain;
    private final double[] failed;

    /** At each age, the units that stop being at risk just before it without failing, less those that start. */
    private final double[] leaving;

    private final double[] survival;
    private final double[] variance;
    private boolean shared;
    private boolean settled = true;

    KaplanMeier(Observations data) {
        this.data = data;
        AgeCounts steps = data.failureAges();
        ages = steps.ages();
        failed = steps.counts();
        certain = new double[ages.length];
        leaving = new double[ages.length + 1];
        survival = new double[ages.length + 1];
        variance = new double[ages.length + 1];
        addLeaving(data.survivors(), 1);
        addLeaving(data.entries(), -1);
        PairCounts intervals = data.intervals();
        int[] firsts = new int[intervals.size()];
        int[] ends = new int[intervals.size()];
        for (int i = 0; i < firsts.length; i++) {
            firsts[i] = Cuts.countUpTo(ages, intervals.first(i));
            ends[i] = Cuts.countUpTo(ages, intervals.second(i));
            shared |= ends[i] - firsts[i] > 1;
        }
        multiply();
        for (int i = 0; shared && i < data.exact().size(); i++) {
            certain[Arrays.binarySearch(ages, data.exact().age(i))] =
                    data.exact().count(i);
        }
        settled = !shared;
        for (int round = 0;
                !settled && round < Math.max(200, MOST_WORK / (ages.length + firsts.length + 100));
                round++) {
            share(firsts, ends);
            settled = multiply() < TOLERANCE;
        }
    }

    private void addLeaving(AgeCounts counts, int sign) {
        for (int i = 0, step = 0; i < counts.size(); i++) {
            while (step < ages.length && ages[step] <= counts.age(i)) {
                step++;
            }
            leaving[step] += sign * counts.count(i);
        }
    }

    /** Returns the largest change in survival. Entry k of the results is just before age k. */
    private double multiply() {
        double[] atRisk = new double[ages.length + 1];
        for (int k = ages.length - 1; k >= 0; k--) {
            atRisk[k] = atRisk[k + 1] + leaving[k + 1] + failed[k];
        }
        double change = 0;
        survival[0] = 1;
        for (int k = 0; k < ages.length; k++) {
            double hazard = failed[k] > 0 ? failed[k] / Math.max(failed[k], atRisk[k]) : 0;
            double next = survival[k] * (1 - hazard);
            change = Math.max(change, Math.abs(next - survival[k + 1]));
            survival[k + 1] = next;
            variance[k + 1] = variance[k] + (hazard > 0 ? hazard / (atRisk[k] * (1 - hazard)) : 0);
        }
        return change;
    }

    private void share(int[] firsts, int[] ends) {
        double[] rises = new double[ages.length + 1];
        System.arraycopy(certain, 0, failed, 0, ages.length);
        for (int i = 0; i < firsts.length; i++) {
            double chance = survival[firsts[i]] - survival[ends[i]];
            if (chance > 1e-12) {
                rises[firsts[i]] += data.intervals().count(i) / chance;
                rises[ends[i]] -= data.intervals().count(i) / chance;
            } else { // with late entry the estimate can reach 0 before the last failure
                failed[ends[i] - 1] += data.intervals().count(i);
            }
        }
        double weight = 0;
        for (int k = 0; k < ages.length; k++) {
            weight += rises[k];
            failed[k] += Math.max(0, weight) * (survival[k] - survival[k + 1]);
        }
    }

    GoodnessOfFit beside(Fit fit, double z) {
        List<GoodnessOfFit.Point> points = new ArrayList<>();
        for (int k : GoodnessOfFit.thinned(ages.length)) {
            double spent = -Math.log(survival[k + 1]);
            points.add(new GoodnessOfFit.Point(
                    ages[k],
                    1 - survival[k + 1],
                    shared
                            ? GoodnessOfFit.NO_LIMITS
                            : ConfidenceLimits.ofShare(spent, z * Math.sqrt(variance[k + 1]) / spent),
                    fit.shareFailed(ages[k]),
                    fit.shareFailedLimits(ages[k], z)));
        }
        return new GoodnessOfFit(shared ? "Turnbull" : "Kaplan-Meier", points, settled);
    }
}
