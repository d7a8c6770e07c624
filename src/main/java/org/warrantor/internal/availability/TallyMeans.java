package org.warrantor.internal.availability;

import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sample;

/**
 * The means of an {@link EventLog}'s tallies over simulated histories. Histories can agree by chance, and above all on
 * an event that none of them has shown, so every error also holds the effect of one event more or less.
 *
 * @param oneEvent that effect on a count
 * @param longOutage see {@link SystemModel#longOutage}
 */
public record TallyMeans(Sample sample, double oneEvent, double longOutage) {
    /** Of a number of events, or of a chance. */
    public Figure count(int tally) {
        return widened(tally, oneEvent);
    }

    /** Of a length of time, or in the long run of a share of the time. */
    public Figure time(int tally) {
        return widened(tally, oneEvent * longOutage);
    }

    /** Failures per unit of time just before a horizon. */
    Figure intensity(double horizon) {
        Figure mean = widened(Experiment.INTENSITY, horizon > 0 ? oneEvent * EventLog.greatestWeight(horizon) : 0);
        return new Figure(Math.max(0, mean.value()), mean.error());
    }

    private Figure widened(int tally, double byOneEvent) {
        Figure mean = sample.mean(tally);
        return new Figure(mean.value(), Math.hypot(mean.error(), byOneEvent));
    }
}
