package org.warrantor.internal.fit;

/** The highest log-likelihood that a climb reached, and the model's values there. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record LocalMaximum(double[] values, double logLikelihood) {}
