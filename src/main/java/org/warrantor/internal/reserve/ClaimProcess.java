package org.warrantor.internal.reserve;

import java.util.List;
import org.warrantor.internal.evaluate.figure.Figure;

/** The number of claims in each of some windows of time, as a fitted model has it. */
interface ClaimProcess {
    /**
     * Rising moments from now, and the windows between them. Window w runs from moment starts[w] to moment ends[w]; a start
     * of −1 is the last moment observed.
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Windows(double[] moments, int[] starts, int[] ends) {
        int size() {
            return starts.length;
        }

        /** From the numbers up to each moment. */
        double within(int window, double[] cumulative) {
            return Math.max(0, cumulative[ends[window]] - (starts[window] < 0 ? 0 : cumulative[starts[window]]));
        }
    }

    /** Units alike, at their present age, which is negative before first use. */
    record AgeGroup(double age, double coverEnd, double count) {}

    record Expectation(Figure mean, double variance) {}

    /** For each window. */
    List<Expectation> at(double[] values);

    /** The means only, quickly. They are good for their ratios to one another at different values. */
    double[] roughly(double[] values);

    /** The most claims that there can be. */
    double most();

    boolean simulated();
}
