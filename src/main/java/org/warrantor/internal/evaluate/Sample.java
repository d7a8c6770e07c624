package org.warrantor.internal.evaluate;

import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Moments;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Plan;

/** The sums over a run of simulated units, numbered from 0 in groups of {@link #GROUP}. */
public final class Sample {
    static final int GROUP = 64;

    /** The costs of this many groups are kept, to pair them with another strategy's. */
    private static final int KEPT_GROUPS = 32_768;

    private static final int LEAST_PAIRS = 32;

    private final long seed;
    private final Moments all = new Moments(Trial.WIDTH);
    private final Moments[] bands;
    private final Cuts groupCosts = new Cuts();
    private long events;

    Sample(long seed, int bandCount) {
        this.seed = seed;
        bands = new Moments[bandCount];
        for (int b = 0; b < bandCount; b++) {
            bands[b] = new Moments(Trial.WIDTH);
        }
    }

    /** Simulates some groups. */
    static Sample of(Plan plan, long seed, long firstGroup, long groups, double[] bandEdges, double window) {
        Sample sample = new Sample(seed, bandEdges.length + 1);
        Trial trial = new Trial(plan, window);
        double[] outcome = new double[Trial.WIDTH];
        for (long group = firstGroup; group < firstGroup + groups; group++) {
            sample.addGroup(trial, group, bandEdges, outcome);
        }
        sample.events = trial.events;
        return sample;
    }

    private void addGroup(Trial trial, long group, double[] bandEdges, double[] outcome) {
        double cost = 0;
        for (int i = 0; i < GROUP; i++) {
            trial.run(new Draws(seed, group * GROUP + i), outcome);
            all.add(outcome);
            cost += outcome[Trial.COST];
            if (bandEdges.length > 0) {
                bands[UsageBands.bandOf(bandEdges, trial.rate())].add(outcome);
            }
        }
        groupCosts.add(cost / GROUP);
    }

    /** Takes in the groups that follow this sample's. */
    void append(Sample next) {
        all.add(next.all);
        for (int b = 0; b < bands.length; b++) {
            bands[b].add(next.bands[b]);
        }
        if (groupCosts.size() < KEPT_GROUPS) {
            groupCosts.addAll(next.groupCosts.toArray());
        }
        events += next.events;
    }

    public long units() {
        return all.count();
    }

    public long events() {
        return events;
    }

    Figure mean(int index) {
        return new Figure(all.mean(index), all.standardError(index));
    }

    Figure mean(int band, int index) {
        Moments moments = bands.length == 1 ? all : bands[band];
        return new Figure(moments.mean(index), moments.standardError(index));
    }

    public Figure cost() {
        return mean(Trial.COST);
    }

    public Figure failures() {
        return mean(Accounts.FAILURES);
    }

    /**
     * The units that both samples share give a paired difference; the longer sample's other units add their own error:
     * Var = Var(a − b) / long + Var(shorter) (1 / short − 1 / long).
     */
    double errorOfDifference(Sample other) {
        double[] mine = groupCosts.toArray();
        double[] theirs = other.groupCosts.toArray();
        int pairs = Math.min(mine.length, theirs.length);
        if (seed != other.seed || pairs < LEAST_PAIRS) {
            return Math.hypot(cost().error(), other.cost().error());
        }
        Moments differences = new Moments(1);
        for (int i = 0; i < pairs; i++) {
            differences.add(new double[] {mine[i] - theirs[i]});
        }
        Sample shorter = units() < other.units() ? this : other;
        double longer = (double) Math.max(units(), other.units());
        double paired = differences.standardError(0) * Math.sqrt((double) pairs * GROUP / longer);
        return Math.hypot(paired, shorter.cost().error() * Math.sqrt(1 - (double) shorter.units() / longer));
    }
}
