package org.warrantor.internal.report.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.Estimate;

/**
 * Writes a column of amounts, or of expected claims, as accounts do: with thousands marked, and the same decimals in each
 * row. No digit is finer than a figure's error.
 *
 * @param decimals negative if the column's figures are too small or too large for that
 */
public record Money(int decimals) {
    private static final double LARGEST = 1e15;
    private static final double SLIGHT = 1e-4;

    /** Whole if the largest is 1,000 or more, and otherwise in hundredths. */
    public static Money forAmounts(double largest) {
        return new Money(largest >= 1 && largest < LARGEST ? (largest < 1000 ? 2 : 0) : -1);
    }

    public static List<String> amounts(List<? extends Estimate> column) {
        return forAmounts(largest(column)).column(column);
    }

    /** With at least three digits in the largest. */
    public static List<String> claims(List<? extends Estimate> column) {
        double largest = largest(column);
        boolean plain = largest >= 1e-3 && largest < LARGEST;
        return new Money(plain ? (int) Math.max(0, 2 - Math.floor(Math.log10(largest))) : -1).column(column);
    }

    private static double largest(List<? extends Estimate> amounts) {
        return amounts.stream().mapToDouble(Estimate::value).max().orElse(0);
    }

    /** With the error, if that would show. */
    public String withError(Estimate amount) {
        if (!fits(amount)) {
            return Digits.brief(amount);
        }
        return amount.error() >= Math.pow(10, -decimals)
                ? grouped(Digits.withError(amount))
                : at(amount.value(), decimals);
    }

    /** If the errors are slight, to the last digit that none of them reaches; otherwise each with its error. */
    private List<String> column(List<? extends Estimate> amounts) {
        double error = amounts.stream().mapToDouble(Estimate::error).max().orElse(0);
        if (!amounts.stream().allMatch(this::fits) || error > SLIGHT * largest(amounts)) {
            return amounts.stream().map(this::withError).toList();
        }
        int sure = (int) Math.min(decimals, Math.floor(-Math.log10(error)));
        return amounts.stream().map(amount -> at(amount.value(), sure)).toList();
    }

    /** A part of a whole, to the last digit that {@link #withError} shows of the whole. */
    public String partOf(double part, Estimate whole) {
        if (!fits(whole) || !Double.isFinite(part)) {
            return Double.isFinite(part) ? Wording.number(part, 4) : "infinite";
        }
        String shown = withError(whole);
        int error = shown.indexOf(Digits.PLUS_MINUS);
        return at(
                part,
                error < 0
                        ? decimals
                        : new BigDecimal(shown.substring(error + Digits.PLUS_MINUS.length())
                                        .replace(",", ""))
                                .stripTrailingZeros()
                                .scale());
    }

    private boolean fits(Estimate amount) {
        return decimals >= 0 && Math.abs(amount.value()) < LARGEST && amount.error() < LARGEST;
    }

    private static String at(double value, int decimals) {
        return grouped(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString());
    }

    /** For a sentence: three or four digits. */
    public static String brief(double amount) {
        return grouped(Wording.number(amount, amount < 1000 ? 3 : 4));
    }

    /** Marks the thousands in each number of a text. */
    public static String grouped(String numbers) {
        return numbers.replaceAll("(?<=\\d)(?<!\\.\\d{1,20})(?=(\\d{3})+(?!\\d))", ",");
    }
}
