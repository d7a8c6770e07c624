package org.warrantor.result;

import java.util.Map;
import java.util.Optional;

/** One lifetime family, with one model of repair if the data are repair histories. */
public interface FittedModel {
    /** The lifetime's {@code type} in a problem file. */
    String family();

    Optional<String> repairModel();

    /** Why the model has no fit. The maps are then empty, and the figures NaN. */
    Optional<String> reason();

    /** Estimated and held, named as in a problem file. */
    Map<String, Double> parameters();

    /** Of the estimated parameters. A limit that the data do not set is the end of the range, and may be infinite. */
    Map<String, Interval> intervals();

    /** "profile likelihood" or "normal approximation". */
    String intervalMethod();

    double logLikelihood();

    /** Infinite if there are too few observations for it. */
    double aicc();
}
