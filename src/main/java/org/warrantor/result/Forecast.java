package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The claims to come from the units in the field. Limits hold chance and the uncertainty of the fit together. */
public interface Forecast {
    /** The fitted model, such as "weibull" or "weibull, kijima1". */
    String model();

    Map<String, Double> parameters();

    /** Of the limits, which are two-sided, and of the reserve, which is one-sided. */
    double confidence();

    /** In the data's unit of time. */
    double periodLength();

    List<Period> periods();

    /** The claims incurred during the report lag, if there is one. They are in no period. */
    Optional<Count> unreported();

    /** For the claims of all the periods and the unreported ones, if a claim's cost was given. It is not discounted. */
    Optional<Reserve.Amounts> reserve();

    List<String> notes();

    /** An expected number of claims, with prediction limits on the number that will be seen. */
    interface Count extends Estimate, Interval {
        @Override
        double value();
    }

    interface Period {
        /** From 1. */
        int period();

        Count expectedFailures();

        Count cumulativeFailures();

        /** The claims that were in fact made, if this period was hidden for a backtest. */
        OptionalDouble observedFailures();
    }
}
