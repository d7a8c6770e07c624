package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.UsageBands;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Moments;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.problem.Accounts;

/** The sums over a run of simulated units, in numbered groups of {@link Draws#GROUP}. */
public final class Sample {
    /** The costs of this many groups are kept, to pair them with another strategy's. */
    private static final int KEPT_GROUPS = 32_768;

    /** Fewer groups than this cannot measure an error; their units are then taken as independent, which overstates it. */
    private static final int GROUPS_FOR_ERROR = 40;

    private final long seed;

    /** Over the groups' means. */
    private final Moments groups;

    /** Over single units, as if they were independent, which overstates a band's error. */
    private final Moments[] bands;

    private final Moments firstUnits;
    private final Cuts groupCosts = new Cuts();
    private long events;

    private Sample(long seed, int bandCount, int width) {
        this.seed = seed;
        groups = new Moments(width);
        firstUnits = new Moments(width);
        bands = new Moments[bandCount];
        for (int b = 0; b < bandCount; b++) {
            bands[b] = new Moments(width);
        }
    }

    /** Simulates some groups. */
    static Sample of(
            Experiment experiment, long seed, long firstGroup, long count, double[] bandEdges, int mostPerUnit) {
        Sample sample = new Sample(seed, bandEdges.length + 1, experiment.width());
        Experiment.Run run = experiment.start(mostPerUnit);
        for (long group = firstGroup; group < firstGroup + count; group++) {
            sample.addGroup(run, experiment.width(), new Draws(seed, group), bandEdges, group < GROUPS_FOR_ERROR);
        }
        sample.events = run.events();
        return sample;
    }

    private void addGroup(Experiment.Run run, int width, Draws draws, double[] bandEdges, boolean first) {
        double[] mean = new double[width];
        for (int member = 0; member < Draws.GROUP; member++) {
            draws.startMember(member);
            double[] outcome = run.next(draws);
            Vectors.add(mean, 1.0 / Draws.GROUP, outcome);
            if (first) {
                firstUnits.add(outcome);
            }
            if (bandEdges.length > 0) {
                bands[UsageBands.bandOf(bandEdges, run.rate())].add(outcome);
            }
        }
        groups.add(mean);
        groupCosts.add(mean[Experiment.COST]);
    }

    /** Takes in the groups that follow this sample's. */
    void append(Sample next) {
        groups.add(next.groups);
        firstUnits.add(next.firstUnits);
        for (int b = 0; b < bands.length; b++) {
            bands[b].add(next.bands[b]);
        }
        if (groupCosts.size() < KEPT_GROUPS) {
            groupCosts.addAll(next.groupCosts.toArray());
        }
        events += next.events;
    }

    public long units() {
        return groups.count() * Draws.GROUP;
    }

    public long events() {
        return events;
    }

    /** Groups can all agree by chance, so the error is never below the effect of one unit more or less having a claim. */
    public Figure mean(int index) {
        double claimants = Math.max(1, groups.mean(Experiment.CLAIMED) * (double) units());
        double visits =
                index == Experiment.COST || index == Accounts.MAINTENANCE ? groups.mean(Accounts.MAINTENANCE) : 0;
        double least = Math.abs(groups.mean(index) - visits) / claimants + visits / (double) units();
        double error = (groups.count() < GROUPS_FOR_ERROR ? firstUnits : groups).standardError(index);
        return new Figure(groups.mean(index), Math.max(least, error));
    }

    public Figure mean(int band, int index) {
        return bands.length == 1 ? mean(index) : new Figure(bands[band].mean(index), bands[band].standardError(index));
    }

    public Figure cost() {
        return mean(Experiment.COST);
    }

    public Figure failures() {
        return mean(Accounts.FAILURES);
    }

    /**
     * The groups that both samples share give a paired difference; the longer sample's other groups add their own error:
     * Var = Var(a − b) / long + Var(shorter) (1 / short − 1 / long).
     */
    public double errorOfDifference(Sample other) {
        double[] mine = groupCosts.toArray();
        double[] theirs = other.groupCosts.toArray();
        int pairs = Math.min(mine.length, theirs.length);
        if (seed != other.seed || pairs < GROUPS_FOR_ERROR) {
            return Math.hypot(cost().error(), other.cost().error());
        }
        Moments differences = new Moments(1);
        for (int i = 0; i < pairs; i++) {
            differences.add(new double[] {mine[i] - theirs[i]});
        }
        Sample shorter = units() < other.units() ? this : other;
        double longer = (double) Math.max(units(), other.units());
        double paired = differences.standardError(0) * Math.sqrt((double) pairs * Draws.GROUP / longer);
        return Math.hypot(paired, shorter.cost().error() * Math.sqrt(1 - (double) shorter.units() / longer));
    }
}
