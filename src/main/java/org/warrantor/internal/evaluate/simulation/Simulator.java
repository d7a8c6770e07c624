package org.warrantor.internal.evaluate.simulation;

import java.util.function.IntFunction;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Unworkable;

/**
 * Answers any plan by simulating units until the standard errors of both cost and failures are small enough.
 *
 * <p>Work goes in rounds whose sizes follow from the rounds before, and sums are taken in the order of the units, so
 * the digits do not depend on the number of threads. The error assumes a finite variance, and cannot speak for events
 * much rarer than one in the number of units; the known cases in which those matter are found beforehand, by analysis.
 */
public final class Simulator {
    private static final long MOST_EVENTS = 150_000_000;

    /** Enough groups for their spread to be well measured. Where lives are very long, fewer must do. */
    private static final int LEAST_GROUPS = 80;

    private static final long EVENTS_FOR_LEAST = 20_000_000;

    /** A search gives up on a point sooner than an evaluation does. */
    private static final int SEARCH_EVENTS = 20_000;

    private static final long EVENTS_PER_TASK = 10_000;
    private static final int MOST_TASKS = 2048;

    private static final double[] NO_BANDS = {};

    private record Goal(long leastUnits, double precision, long mostEvents, int mostPerUnit) {}

    private final Workers workers;
    private final Progress progress;

    public Simulator(Workers workers, Progress progress) {
        this.workers = workers;
        this.progress = progress;
    }

    /** About so many units, or as many as fit in the limit on events. */
    public Sample run(Experiment experiment, long seed, long units, long mostEvents) {
        int mostPerUnit = (int) Math.min(Unworkable.MOST_EVENTS, Math.max(SEARCH_EVENTS, mostEvents / units));
        return run(experiment, seed, new Goal(units, Double.POSITIVE_INFINITY, mostEvents, mostPerUnit), NO_BANDS);
    }

    /** As many units as a refined sample had. */
    public Sample repeat(Experiment experiment, long seed, long units) {
        return run(
                experiment,
                seed,
                new Goal(units, Double.POSITIVE_INFINITY, MOST_EVENTS, Unworkable.MOST_EVENTS),
                NO_BANDS);
    }

    /** Until the precision is reached, or the limit on events. */
    public Sample refine(Experiment experiment, long seed, double precision) {
        return refine(experiment, seed, precision, NO_BANDS);
    }

    private static Goal precisely(double precision) {
        return new Goal((long) LEAST_GROUPS * Draws.GROUP, precision, MOST_EVENTS, Unworkable.MOST_EVENTS);
    }

    /** The same, with the sums also kept by band of usage rate. */
    public Sample refine(Experiment experiment, long seed, double precision, double[] bandEdges) {
        return run(experiment, seed, precisely(precision), bandEdges);
    }

    /** For an event never seen in n units, two of these errors make the 95 % bound of 3 / n. */
    public static double unseen(Sample sample) {
        return 1.5 / (double) sample.units();
    }

    private Sample run(Experiment experiment, long seed, Goal goal, double[] bandEdges) {
        Sample sample = Sample.of(experiment, seed, 0, 1, bandEdges, goal.mostPerUnit);
        while (true) {
            long done = sample.units() / Draws.GROUP;
            double eventsPerGroup = (double) sample.events() / (double) done;
            double wanted = groupsWanted(experiment, goal, sample, eventsPerGroup);
            long groups = (long) Math.ceil(Math.min(
                    wanted - (double) done, Math.floor((double) (goal.mostEvents - sample.events()) / eventsPerGroup)));
            if (groups <= 0) {
                return sample;
            }
            long perTask = (long) Math.ceil(EVENTS_PER_TASK / eventsPerGroup);
            long round = Math.min(groups, perTask * Math.min(MOST_TASKS, 50 * done));
            IntFunction<Sample> task = i -> {
                progress.simulated(perTask * Draws.GROUP);
                return Sample.of(
                        experiment,
                        seed,
                        done + i * perTask,
                        Math.min(perTask, round - i * perTask),
                        bandEdges,
                        goal.mostPerUnit);
            };
            for (Sample part : workers.map((int) ((round + perTask - 1) / perTask), task)) {
                sample.append(part);
            }
        }
    }

    /** How many groups to have after the next round; no more than there are if the goal is reached. */
    private static double groupsWanted(Experiment experiment, Goal goal, Sample sample, double eventsPerGroup) {
        double least = Math.ceil((double) goal.leastUnits / Draws.GROUP);
        if (Double.isInfinite(goal.precision)) {
            return least;
        }
        long done = sample.units() / Draws.GROUP;
        least = Math.min(least, Math.floor(EVENTS_FOR_LEAST / eventsPerGroup));
        if (done < least) {
            return least;
        }
        double error = Math.max(sample.cost().relativeError(), sample.failures().relativeError());
        double excess = sample.failures().value() == 0 && experiment.canFail() ? 10 : error / goal.precision;
        // A long step aims short, since the spread that it rests on is itself uncertain.
        double growth = Math.min(50, Math.max(Math.min(1.5, 1.01 * excess * excess), 0.8 * excess * excess));
        return excess <= 1 ? 0 : growth * (double) done;
    }
}
