package org.warrantor.result;

/** An estimate from data, with limits at the confidence that was asked for. */
public interface Interval {
    double value();

    double lower();

    double upper();
}
