package org.warrantor.result;

/** How much more a strategy costs than the cheapest one beside it. The error allows for shared random numbers. */
public interface Difference extends Estimate {
    /** The name of the cheapest strategy. */
    String from();

    /** False if the difference is within two errors of zero. */
    boolean distinguishable();
}
