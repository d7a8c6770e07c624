package org.warrantor.internal.report.sheet;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.Estimate;

/** Numbers as text. */
public final class Digits {
    public static final String PLUS_MINUS = " \u00b1 ";

    private static final int BRIEF = 5;

    private Digits() {}

    /** The fewest digits that read back as the same double, by Schubfach: {@link Double#toString} is slow before Java 19. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true).replace('E', 'e');
    }

    /** A parameter's value, in full. */
    public static String plain(double value) {
        return Wording.number(value, 15);
    }

    /** The error rounded up to one digit, and the value with no digit finer than that. */
    public static String withError(Estimate estimate) {
        double value = estimate.value();
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-" : "infinite";
        }
        if (!(estimate.error() > 0) || Double.isInfinite(estimate.error())) {
            return estimate.error() == 0 ? plain(value) : Wording.number(value, 1) + PLUS_MINUS + "?";
        }
        BigDecimal error = BigDecimal.valueOf(estimate.error())
                .round(new MathContext(1, RoundingMode.UP))
                .stripTrailingZeros();
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(error.scale(), RoundingMode.HALF_EVEN);
        boolean extreme = Math.max(Math.abs(value), estimate.error()) < 1e-6 || Math.abs(value) >= 1e15;
        return extreme
                ? (rounded.signum() == 0 ? "0" : rounded.toString().replace('E', 'e'))
                        + PLUS_MINUS
                        + Wording.number(error.doubleValue())
                : rounded.toPlainString()
                        + PLUS_MINUS
                        + (error.scale() > 6 ? Wording.number(error.doubleValue()) : error.toPlainString());
    }

    /** For a figure that only supports another: at most five digits, and none finer than the error. */
    public static String brief(Estimate estimate) {
        if (!Double.isFinite(estimate.value()) || estimate.value() == 0 || !Double.isFinite(estimate.error())) {
            return estimate.value() == 0 && estimate.error() == 0 ? "0" : withError(estimate);
        }
        BigDecimal rounded = BigDecimal.valueOf(estimate.value()).round(new MathContext(BRIEF));
        rounded = rounded.setScale(rounded.scale() + BRIEF - rounded.precision());
        if (estimate.error() >= rounded.ulp().doubleValue()) {
            return withError(estimate);
        }
        return Math.abs(rounded.scale()) > 10 ? rounded.toString().replace('E', 'e') : rounded.toPlainString();
    }

    public static String percent(double share) {
        return Wording.number(100 * share, share > 0.995 && share < 1 ? 4 : 3) + " %";
    }
}
