package org.warrantor.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The money to set aside for what a fleet has still to cost under one strategy. */
public interface Reserve {
    String strategy();

    Map<String, Double> parameters();

    /** That of the expected cost; see {@link Evaluation#method}. The shape of the cost's law is always simulated. */
    String method();

    /** True if the expected cost is unbounded; every amount is then positive infinity. */
    boolean infinite();

    Optional<String> reason();

    boolean precisionReached();

    double units();

    double confidence();

    /** True if the product comes from a fitted file, whose uncertainty is then in the amounts. */
    boolean fitted();

    /** Discounted to now, which for new units is their sale. */
    Amounts discounted();

    Amounts undiscounted();

    /** The probability that the discounted cost is at most this; NaN if it is infinite. */
    double probabilityAtMost(double cost);

    /** Empty if the problem has no calendar unit of time; the payments are then in about ten equal steps. */
    Optional<PaymentPeriod> paymentsBy();

    List<Payment> payments();

    /** How the fleet was read, and warnings. Show them to whoever relies on the result. */
    List<String> notes();

    /** The figures of a fleet's whole cost. */
    interface Amounts {
        /** The provision. With a fitted product, it is taken at the estimates. */
        Estimate expectedCost();

        Estimate standardDeviation();

        /** The least amount that is enough with the stated confidence. */
        Estimate quantile();

        /** The mean cost over the worst 1 − confidence of all outcomes. */
        Estimate expectedShortfall();

        /** The quantile less the expected cost, if the parameters were known. */
        double chanceMargin();

        /** What the uncertainty of a fit adds to the quantile. */
        double fitMargin();
    }

    /** What is expected to be paid between two times from now. The last may have no end. */
    interface Payment {
        double from();

        double to();

        Estimate amount();

        Estimate discounted();
    }

    /** A month is a twelfth of a year, whatever its days. */
    enum PaymentPeriod {
        MONTH(1),
        QUARTER(3),
        YEAR(12);

        private final int months;

        PaymentPeriod(int months) {
            this.months = months;
        }

        public int months() {
            return months;
        }
    }
}
