package org.warrantor.internal.io.table;

import java.nio.charset.StandardCharsets;
import org.warrantor.internal.formula.Titles;

/**
 * Reads one number as any locale writes it, and says what it shows of the decimal mark. One instance serves a whole
 * column, so that a cell costs no allocation unless it has a unit or a character outside ASCII.
 */
final class Numeral {
    /** What a number shows of the decimal mark. */
    enum Shows {
        NOTHING,
        POINT,
        COMMA,
        /** As 1.234 and 1,234 do. {@link #value} takes the mark for a decimal one. */
        EITHER
    }

    private static final double[] POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long FULL = 100_000_000_000_000_000L;
    private static final int LONGEST = 400;

    double value;

    /** The value if the mark of a number that shows {@code EITHER} separates thousands. */
    double grouped;

    Shows shows = Shows.NOTHING;

    /** The last mark between its digits, or 0. */
    byte mark;

    String unit = "";

    boolean read(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return read(bytes, 0, bytes.length);
    }

    boolean read(byte[] text, int from, int to) {
        unit = "";
        if (from == to || to - from > LONGEST) {
            return false;
        }
        if (text[from] == CellStore.STORED_NUMBER) {
            boolean number = from + 1 < to && (plain(text, from + 1, to) || adorned(CellStore.string(text, from, to)));
            shows = Shows.NOTHING;
            return number;
        }
        return plain(text, from, to)
                || (to - from > 1 && text[from] != 'N' && adorned(CellStore.string(text, from, to)));
    }

    /** A sign, digits with marks between them, and an exponent. */
    private boolean plain(byte[] text, int from, int to) {
        boolean negative = text[from] == '-';
        int first = negative || text[from] == '+' ? from + 1 : from;
        long digits = 0;
        int dropped = 0;
        int marks = 0;
        int last = -1;
        int at = first;
        for (; at < to; at++) {
            int b = text[at];
            if (b >= '0' && b <= '9') {
                if (digits < FULL) {
                    digits = 10 * digits + b - '0';
                } else {
                    dropped++;
                }
            } else if (b == '.' || b == ',' || b == ' ' || b == '\'') {
                marks++;
                last = at;
            } else {
                break;
            }
        }
        int exponent = at == to ? 0 : exponent(text, at, to);
        if (at - first == marks || exponent == Integer.MIN_VALUE) {
            return false;
        }
        mark = marks == 0 ? 0 : text[last];
        shows = Shows.NOTHING;
        int decimals = marks == 0 ? 0 : decimals(text, first, last, at, marks);
        if (decimals < 0) {
            return false;
        }
        if (marks == 1 && decimals == 3 && at == to && last > first && last - first <= 3 && text[first] != '0') {
            shows = Shows.EITHER;
            grouped = negative ? -digits : digits;
        }
        double size = scaled(digits, exponent + dropped - decimals);
        value = negative ? 0 - size : size;
        return size < Double.POSITIVE_INFINITY;
    }

    /** The digits after the decimal mark, or -1 if the marks make no number. */
    private int decimals(byte[] text, int first, int last, int end, int marks) {
        int opening = last;
        for (int i = last - 1; marks > 1 && i >= first; i--) {
            opening = text[i] < '0' ? i : opening;
        }
        byte group = text[opening];
        boolean decimal = (mark == '.' || mark == ',') && (marks == 1 || group != mark);
        if (decimal) {
            shows = mark == '.' ? Shows.POINT : Shows.COMMA;
        } else if (group == '.' || group == ',') {
            shows = group == ',' ? Shows.POINT : Shows.COMMA;
        }
        if ((marks > 1 || !decimal) && !isGrouped(text, first, opening, decimal ? last : end)) {
            return -1;
        }
        return decimal ? end - last - 1 : 0;
    }

    /** Groups of three, or of two before the last as in India's 12,34,567. */
    private static boolean isGrouped(byte[] text, int first, int opening, int end) {
        byte group = text[opening];
        int run = 0;
        for (int i = opening + 1; i < end; i++) {
            if (text[i] >= '0') {
                run++;
            } else if (text[i] == group && (run == 3 || (run == 2 && group == ','))) {
                run = 0;
            } else {
                return false;
            }
        }
        return run == 3 && opening > first && opening - first <= 3 && text[first] != '0';
    }

    private static int exponent(byte[] text, int from, int to) {
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        if ((text[from] | 0x20) != 'e' || first == to || to - first > 3) {
            return Integer.MIN_VALUE;
        }
        int exponent = 0;
        for (int i = first; i < to; i++) {
            if (text[i] < '0' || text[i] > '9') {
                return Integer.MIN_VALUE;
            }
            exponent = 10 * exponent + text[i] - '0';
        }
        return text[from + 1] == '-' ? -exponent : exponent;
    }

    /**
     * digits × 10^power. Up to 2^53 and 10^22 both are exact, so one operation rounds correctly. Longer digits get the
     * division's remainder back, which returns any double that was printed in full.
     */
    private static double scaled(long digits, int power) {
        boolean exact = digits < 1L << 53;
        if (power < -22 || power > (exact ? 22 : 0)) {
            return Double.parseDouble(digits + "e" + power);
        }
        double high = (double) digits;
        if (power >= 0) {
            return high * POWERS[power];
        }
        double divisor = POWERS[-power];
        double quotient = high / divisor;
        return exact
                ? quotient
                : quotient + (Math.fma(-quotient, divisor, high) + (double) (digits - (long) high)) / divisor;
    }

    /** With a currency, a unit, a per cent sign, an accountant's minus, or characters outside ASCII. */
    private boolean adorned(String cell) {
        String text = ascii(cell);
        boolean negative = text.startsWith("(") && text.endsWith(")");
        text = negative ? text.substring(1, text.length() - 1) : text;
        int from = 0;
        int to = text.length();
        while (from < to && !isDigit(text.charAt(from)) && text.charAt(from) != '.' && text.charAt(from) != ',') {
            from++;
        }
        while (to > from && !isDigit(text.charAt(to - 1))) {
            to--;
        }
        String before = text.substring(0, from).strip();
        String after = text.substring(to).strip();
        if (!negative && (before.startsWith("-") || before.endsWith("-") || after.equals("-"))) {
            negative = true;
            after = before.contains("-") || !after.equals("-") ? after : "";
            before = before.replaceFirst("-", "").strip();
        }
        boolean currency = before.length() == 1
                ? Character.getType(before.charAt(0)) == Character.CURRENCY_SYMBOL
                : TableWords.isUnit(before) && text.startsWith(" ", from - 1);
        byte[] digits = text.substring(from, to).getBytes(StandardCharsets.UTF_8);
        if (from == to
                || !(before.isEmpty() ? after.isEmpty() || TableWords.isUnit(after) : currency && after.isEmpty())
                || !plain(digits, 0, digits.length)) {
            return false;
        }
        unit = before + after;
        double divisor = (negative ? -1 : 1) * (unit.equals("%") ? 100 : 1);
        value = value / divisor + 0.0;
        grouped /= divisor;
        return true;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = Titles.narrow(chars[i]);
            if (Character.isDigit(c)) {
                c = Character.forDigit(Character.digit(c, 10), 10);
            } else if (Character.isSpaceChar(c)) {
                c = ' ';
            }
            chars[i] = c == '−' || c == '–' ? '-' : c == '’' ? '\'' : c;
        }
        return new String(chars);
    }
}
