package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The claims to come from the units in the field. Limits allow for chance, for the uncertainty of the fit, and for other
 * models that fit about as well.
 */
public interface Forecast {
    /** The model that fits best, such as "weibull" or "weibull, kijima1". */
    String model();

    Map<String, Double> parameters();

    /** Of the limits, which are two-sided, and of the reserve, which is one-sided. */
    double confidence();

    /** The data's, in the singular, such as "month"; empty if they do not give it. */
    String timeUnit();

    double periodLength();

    List<Period> periods();

    /** The claims incurred during the report lag, if there is one. They are in no period. */
    Optional<Count> unreported();

    /** For the claims of all the periods and the unreported ones, if a claim's cost was given. It is not discounted. */
    Optional<Reserve.Amounts> reserve();

    /** How the file was read, what was assumed of it, and warnings. Show them to whoever relies on the result. */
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
