package org.warrantor.result;

import java.util.List;
import java.util.Optional;

/** A problem's strategies, each at its best, side by side and ranked. */
public interface Comparison {
    /** Best first. Those without finite figures that meet the constraints come last. */
    List<Entry> entries();

    /**
     * The names of the strategy that ranks first and of those that tie with it, or cannot be told from it within the
     * errors. Empty if none has finite figures that meet the constraints.
     */
    List<String> choice();

    /** Remarks for a reader, such as why there is no best rule; their wording is not fixed. */
    List<String> notes();

    /** One strategy. A figure that does not exist is empty. */
    interface Entry {
        /** As {@code optimise} gives it. */
        Evaluation evaluation();

        /** The standard deviation of one unit's discounted cost, by simulation. */
        Optional<Estimate> risk();

        /** The cost of minimal repair alone less this cost; for a system, that of no maintenance less this cost. */
        Optional<Estimate> saving();

        /** The cost of the best rule, at this strategy's values of the ranges. */
        Optional<Estimate> bestRuleCost();

        /** This cost less that of the best rule. */
        Optional<Estimate> gap();

        Optional<Standing> standing();
    }
}
