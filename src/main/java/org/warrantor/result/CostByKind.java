package org.warrantor.result;

/** The parts of the warrantor's expected cost, which add up to it. */
public interface CostByKind {
    Estimate repairs();

    Estimate replacements();

    Estimate maintenance();

    Estimate refunds();
}
