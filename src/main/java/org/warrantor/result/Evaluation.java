package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The expected cost and failures of one strategy, per unit sold. */
public interface Evaluation {
    String strategy();

    /** The constants, and the ranges that the strategy depends on, in the file's order. */
    Map<String, Double> parameters();

    /**
     * {@code quadrature}, {@code volterra}, {@code sweep}, {@code series}, {@code simulation} or {@code analysis}; a
     * system's deterministic method has a name of its own.
     */
    String method();

    /** True if the expected number of claims or visits is unbounded. */
    boolean infinite();

    /** Why there are no finite figures, and the cure. */
    Optional<String> reason();

    /** What the warrantor pays, discounted to the sale. */
    Estimate expectedCost();

    /** Failures under cover, whatever is paid for them. */
    Estimate expectedFailures();

    CostByKind costByKind();

    /** What the customer pays under cover, through deductibles and pro-rata shares. */
    Estimate customerCost();

    /** The chance of at least one claim. */
    Estimate claimProbability();

    /** False if the work was stopped at its limit with errors above those asked for. The errors still hold. */
    boolean precisionReached();

    /** Empty unless the product has a usage rate. */
    List<UsageBand> usageBands();

    /** Present for a system with downtime. */
    Optional<SystemMeasures> system();

    /** Present when strategies were computed side by side, for all but the cheapest. */
    Optional<Difference> difference();

    /** Present in the results of {@code optimise}. */
    Optional<Optimum> optimum();

    /** Remarks for a reader; their wording is not fixed. */
    List<String> notes();
}
