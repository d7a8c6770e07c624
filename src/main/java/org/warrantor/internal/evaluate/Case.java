package org.warrantor.internal.evaluate;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Histories;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.result.Curve;

/** A {@link Candidate} at one value of each parameter. */
public interface Case {
    /** A fresh copy of the parameters' values, in the layout of {@link Slots}. */
    double[] slots();

    Answer evaluate(Evaluator evaluator);

    /** For one of many near cases, which may share some of their work. */
    default Answer evaluateCached(Evaluator evaluator) {
        return evaluate(evaluator);
    }

    /** So many equal steps over the cover. */
    double[] times(int points);

    Curve curve(Evaluator evaluator, double[] times);

    /** True if analysis alone shows that the expectations are unbounded. */
    boolean infinite();

    /** The number of visits that fit in the cover if nothing fails. The cost may jump wherever it changes. */
    double visits();

    /** False if the case is to be simulated; refuses it if that is not allowed. */
    boolean triesDeterministic(Evaluator evaluator);

    /**
     * One deterministic pass, for a search.
     *
     * @param careful whether to spend work on what seldom matters
     * @throws Budget.Exceeded if no deterministic method can answer
     */
    Totals brief(Evaluator evaluator, double tolerance, boolean careful, Budget budget);

    /** The steps of one rough pass that no cache helps, as far as the budget counts them; it throws as that pass would. */
    long effort(double tolerance, Budget budget, Evaluator evaluator);

    void refuseIfDeterministicOnly(Evaluator evaluator);

    Experiment experiment();

    /**
     * The histories of one unit, for the spread of its cost.
     *
     * @throws BadInput for the long run, which has no end
     */
    Histories histories();

    /** The same case, watched only up to a time since the sale. */
    Case upTo(double time);

    /** The same case with a discount rate of 0. It is not for {@link #evaluateCached} or {@link #brief}. */
    Case undiscounted();

    /** The figures of a finite case by a deterministic method; null if it is to be simulated. */
    @Nullable
    Figures deterministic(Evaluator evaluator);
}
