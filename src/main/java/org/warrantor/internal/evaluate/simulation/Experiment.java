package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Accounts;

/** What the {@link Simulator} repeats. One unit's outcome is its {@link Accounts}, these three, and then any others. */
public interface Experiment {
    int COST = Accounts.FULL;

    /** 1 if the unit had a claim. */
    int CLAIMED = COST + 1;

    int INTENSITY = CLAIMED + 1;
    int LEAST_WIDTH = INTENSITY + 1;

    /** Lives one unit after another, on one thread. */
    interface Run {
        /** The outcome, which the next call may overwrite. */
        double[] next(Draws draws);

        /** So far, over all its units. */
        long events();

        /** The usage rate of the latest unit. */
        default double rate() {
            return 0;
        }
    }

    int width();

    /** A run throws {@link Unworkable} if one unit has more than so many events. */
    Run start(int mostEvents);

    /** False if a sample without a failure is the whole truth. */
    boolean canFail();

    default Totals totals(Sample sample) {
        return new Totals(sample.cost(), sample.failures());
    }
}
