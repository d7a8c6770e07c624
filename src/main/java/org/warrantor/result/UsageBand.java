package org.warrantor.result;

/** The customers whose usage rate is above {@link #from} and at most {@link #to}. */
public interface UsageBand {
    double from();

    /** Positive infinity for the last band of an unbounded law. */
    double to();

    /** The band's share of all customers. */
    double share();

    /** What ends these customers' cover: {@code period}, {@code usageLimit}, {@code minPeriod}, {@code minUsage} or {@code both}. */
    String endedBy();

    /** Per customer in the band. */
    Estimate expectedCost();

    /** Per customer in the band. */
    Estimate expectedFailures();
}
