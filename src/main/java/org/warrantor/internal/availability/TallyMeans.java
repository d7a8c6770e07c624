package org.warrantor.internal.availability;

import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Sample;

/**
 * The means of an {@link EventLog}'s tallies over simulated histories. Histories can agree by chance, and above all on an
 * event that none of them has shown, so an error is never below the effect of one event more or less.
 *
 * @param oneEvent that effect on a count
 * @param longOutage see {@link SystemModel#longOutage}
 */
public record TallyMeans(Sample sample, double oneEvent, double longOutage) {
    /** Of a number of events, or of a chance. */
    public Figure count(int tally) {
        return atLeast(tally, oneEvent);
    }

    /** Of a length of time, or in the long run of a share of the time. */
    public Figure time(int tally) {
        return atLeast(tally, oneEvent * longOutage);
    }

    private Figure atLeast(int tally, double leastError) {
        Figure mean = sample.mean(tally);
        return new Figure(mean.value(), Math.max(mean.error(), leastError));
    }
}
