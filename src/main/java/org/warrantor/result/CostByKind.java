package org.warrantor.result;

/** The parts of the warrantor's expected cost, which add up to it. */
public interface CostByKind {
    Estimate repairs();

    Estimate replacements();

    Estimate maintenance();

    Estimate refunds();

    /** What a system's time down costs; 0 for a product. */
    Estimate downtime();

    /** A system's call-outs, outages, body, operation and crews; 0 for a product. */
    Estimate other();
}
