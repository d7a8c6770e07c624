package org.warrantor.cli;

import java.math.BigDecimal;
import java.util.Arrays;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** Reads the numbers in options. */
final class Values {
    static final int MOST = 10_000;

    private Values() {}

    static double number(String text, Domain domain, Place place) {
        return domain.require(decimal(text, place).doubleValue(), place);
    }

    /** {@code 1,2,5} or {@code from:to:step}. The steps are decimal, so three of 0.1 make 0.3. */
    static double[] list(String text, Place place) {
        String[] span = text.split(":", -1);
        if (span.length == 1) {
            String[] items = text.split(",", -1);
            double[] values = new double[items.length];
            Arrays.setAll(values, i -> number(items[i], Domain.ANY, place));
            return values;
        }
        if (span.length != 3) {
            throw new BadInput(place, "write the values as 1,2,5 or from:to:step, not " + Wording.quoted(text));
        }
        BigDecimal from = decimal(span[0], place);
        BigDecimal step = decimal(span[2], place);
        BigDecimal length = decimal(span[1], place).subtract(from);
        if (step.signum() == 0 || length.signum() == -step.signum()) {
            throw new BadInput(
                    place, "the step in " + Wording.quoted(text) + " never gets from the first value to the last");
        }
        BigDecimal steps = length.divideToIntegralValue(step);
        if (steps.compareTo(BigDecimal.valueOf(MOST)) >= 0) {
            throw new BadInput(
                    place, Wording.quoted(text) + " makes more than " + MOST + " values, which is the limit");
        }
        double[] values = new double[steps.intValue() + 1];
        Arrays.setAll(
                values, i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue());
        return values;
    }

    private static BigDecimal decimal(String text, Place place) {
        try {
            BigDecimal value = new BigDecimal(text.strip());
            if (Math.abs((long) value.scale()) <= 120 && value.precision() <= 120) {
                return value;
            }
            throw new BadInput(place, Wording.quoted(text) + " is too large, too small or too long");
        } catch (NumberFormatException e) {
            throw new BadInput(
                    place,
                    Wording.quoted(text) + " is not a number" + (text.contains(",") ? "; use a decimal point" : ""));
        }
    }
}
