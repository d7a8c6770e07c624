package org.warrantor.result;

/** Where the search left one range, and how much that choice matters while the other ranges stay at their best. */
public interface BestValue {
    String name();

    double value();

    /** True if the value is the range's {@code min} or {@code max}, so that a wider range might cost less. */
    boolean onBound();

    /** True if the cost is the same over the whole range. */
    boolean noEffect();

    /** The lower end of the interval around the value in which the cost stays within 1 % of the least. */
    double nearFrom();

    /** The upper end of that interval. */
    double nearTo();
}
