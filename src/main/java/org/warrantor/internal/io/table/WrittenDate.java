package org.warrantor.internal.io.table;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.io.table.Dates.Span;
import org.warrantor.internal.io.table.TableOptions.DateOrder;

/**
 * One date as it was written.
 *
 * @param parts three numbers: year, month and day if {@code order} is known, else in the order of the text
 * @param mark the character after the first number of a date in digits whose order is open; else 0
 * @param time of day, in days
 * @param guess what was assumed in reading it, or the empty text
 */
@SuppressWarnings("ArrayRecordComponent")
record WrittenDate(int[] parts, char mark, double time, Span span, String guess) {
    static final int NO_YEAR = 2001;

    /** Days from the spreadsheets' day 0 to 1970-01-01; right from March 1900 on. */
    static final int SERIAL_1970 = 25_569;

    private static final int LONGEST = 48;

    /** Compiled only for a file that has times. */
    private static final class Clock {
        static final Pattern TIME = Pattern.compile(
                "(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?([ap]m)? ?(?:z|utc|gmt)?(?:([+-]\\d\\d):?(\\d\\d)?)?");
    }

    /** Null if the text is no date in any order. Plain numbers are left to {@link #ofNumber}. */
    static @Nullable WrittenDate of(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = cell.toLowerCase(Locale.ROOT);
        int colon = text.indexOf(':');
        int clock = colon < 2 ? text.length() : Character.isDigit(text.charAt(colon - 2)) ? colon - 2 : colon - 1;
        double time = clock == text.length() ? 0 : time(text.substring(clock));
        WrittenDate date = Double.isNaN(time) ? null : date(text.substring(0, clock), time);
        return date != null && !date.orders().isEmpty() ? date : null;
    }

    /** 20240131, 202401, 2024, or a spreadsheet's serial number from 1954 to 2119. */
    static @Nullable WrittenDate ofNumber(double value) {
        int n = (int) value;
        WrittenDate date = null;
        if (value >= 20_000 && value < 80_000) {
            LocalDate day = LocalDate.ofEpochDay((long) n - SERIAL_1970);
            int[] parts = {day.getYear(), day.getMonthValue(), day.getDayOfMonth()};
            date = new WrittenDate(parts, '\0', value - n, Span.DAY, "a spreadsheet's serial number for " + day);
        } else if (n == value && isYear(n / 10_000)) {
            date = known(n / 10_000, n / 100 % 100, n % 100, 0, Span.DAY);
        } else if (n == value && isYear(n / 100)) {
            date = known(n / 100, n % 100, 1, 0, Span.MONTH);
        } else if (n == value && isYear(n)) {
            date = known(n, 1, 1, 0, Span.YEAR);
        }
        return date != null && !date.orders().isEmpty() ? date : null;
    }

    boolean isYearless() {
        return parts[0] < 0;
    }

    /** The orders in which this is a day of the calendar. */
    Set<DateOrder> orders() {
        Set<DateOrder> orders = EnumSet.noneOf(DateOrder.class);
        for (DateOrder order : DateOrder.values()) {
            if (!Double.isNaN(day(order))) {
                orders.add(order);
            }
        }
        return orders;
    }

    /** Days since 1970-01-01, or NaN if there is no such day. */
    double day(DateOrder order) {
        boolean yearFirst = mark == 0 || order == DateOrder.YMD;
        int year = isYearless() ? NO_YEAR : fullYear(parts[yearFirst ? 0 : 2]);
        int month = parts[yearFirst || order == DateOrder.DMY ? 1 : 0];
        int day = parts[yearFirst ? 2 : order == DateOrder.DMY ? 0 : 1];
        if (!isYear(year) || month < 1 || month > 12 || day < 1 || day > 31) {
            return Double.NaN;
        }
        LocalDate first = LocalDate.of(year, month, 1);
        return day > first.lengthOfMonth() ? Double.NaN : first.toEpochDay() + (day - 1) + time;
    }

    private static boolean isYear(int year) {
        return year >= 1900 && year < 2200;
    }

    /** Two digits are a year from 1969 to 2068, as in POSIX. */
    private static int fullYear(int year) {
        return year >= 100 ? year : year + (year < 69 ? 2000 : 1900);
    }

    private static WrittenDate known(int year, int month, int day, double time, Span span) {
        return new WrittenDate(new int[] {year, month, day}, '\0', time, span, "");
    }

    private static double time(String text) {
        Matcher clock = Clock.TIME.matcher(text);
        if (!clock.matches()) {
            return Double.NaN;
        }
        int hours = Integer.parseInt(clock.group(1));
        int minutes = Integer.parseInt(clock.group(2));
        double seconds =
                clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
        if (hours > (clock.group(4) == null ? 24 : 12) || minutes > 59 || seconds >= 61) {
            return Double.NaN;
        }
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equals("pm") ? 12 : 0);
        }
        if (clock.group(5) != null) {
            int past = clock.group(6) == null ? 0 : Integer.parseInt(clock.group(6));
            minutes -= 60 * Integer.parseInt(clock.group(5)) + (clock.group(5).startsWith("-") ? -past : past);
        }
        return (3600 * hours + 60 * minutes + seconds) / 86_400;
    }

    /** Reduces the text to a shape, such as "nMy" for 4 May 2024: y has four digits, n one or two, M is a month. */
    private static @Nullable WrittenDate date(String text, double time) {
        StringBuilder shape = new StringBuilder();
        int[] parts = new int[LONGEST];
        char mark = '/';
        for (int from = 0, to; from < text.length(); from = to) {
            to = endOfWord(text, from);
            char first = text.charAt(from);
            if (Character.isDigit(first) && (to - from <= 2 || to - from == 4)) {
                mark = shape.isEmpty() && to < text.length() ? text.charAt(to) : mark;
                parts[shape.length()] = Integer.parseInt(text, from, to, 10);
                shape.append(to - from == 4 ? 'y' : 'n');
            } else if (Character.isLetter(first)) {
                String word = text.substring(from, to);
                parts[shape.length()] = MonthNames.month(word);
                if (!MonthNames.isFiller(word)) {
                    shape.append(
                            parts[shape.length()] > 0 ? "M" : word.equals("q") ? "Q" : word.equals("w") ? "W" : "?");
                }
            } else if (" -/.,'_".indexOf(first) < 0) {
                return null;
            }
        }
        return shaped(shape.toString(), parts, mark, time);
    }

    private static int endOfWord(String text, int from) {
        boolean digits = Character.isDigit(text.charAt(from));
        int to = from + 1;
        while (to < text.length()
                && Character.isLetterOrDigit(text.charAt(from))
                && (digits ? Character.isDigit(text.charAt(to)) : Character.isLetter(text.charAt(to)))) {
            to++;
        }
        return to;
    }

    private static @Nullable WrittenDate shaped(String shape, int[] p, char mark, double time) {
        return switch (shape) {
            case "ynn", "yMn" -> known(p[0], p[1], p[2], time, Span.DAY);
            case "nMy", "nMn" -> known(p[2], p[1], p[0], time, Span.DAY);
            case "Mny", "Mnn" -> known(p[2], p[0], p[1], time, Span.DAY);
            case "nny", "nnn" -> new WrittenDate(Arrays.copyOf(p, 3), mark, time, Span.DAY, "");
            case "yn", "yM" -> known(p[0], p[1], 1, 0, Span.MONTH);
            case "ny", "My" -> known(p[1], p[0], 1, 0, Span.MONTH);
            case "Mn" -> monthOfShortYear(p[1], p[0]);
            case "nM" -> monthOfShortYear(p[0], p[1]);
            case "M" -> known(-1, p[0], 1, 0, Span.MONTH);
            case "yQn" -> known(p[0], 3 * p[2] - 2, 1, 0, Span.QUARTER);
            case "Qny", "Qnn" -> known(p[2], 3 * p[1] - 2, 1, 0, Span.QUARTER);
            case "yWn" -> week(p[0], p[2]);
            case "Wny" -> week(p[2], p[1]);
            default -> null;
        };
    }

    private static WrittenDate monthOfShortYear(int year, int month) {
        String guess = "month " + month + " of " + fullYear(year) + ", not as a day without a year";
        return new WrittenDate(new int[] {year, month, 1}, '\0', 0, Span.MONTH, guess);
    }

    /** In ISO 8601 the first week is the one with 4 January. */
    private static @Nullable WrittenDate week(int year, int week) {
        LocalDate monday = LocalDate.of(year, 1, 4)
                .with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY))
                .plusWeeks(week - 1L);
        return week < 1 || week > 53
                ? null
                : known(monday.getYear(), monday.getMonthValue(), monday.getDayOfMonth(), 0, Span.WEEK);
    }
}
