package org.warrantor.internal.io.table;

import java.util.Locale;
import java.util.Set;

/** The words of a table that are not data: units, the label of a totals row, and names as they are compared. */
final class Words {
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "grandtotal",
            "subtotal",
            "sum",
            "summe",
            "gesamt",
            "gesamtergebnis",
            "insgesamt",
            "zwischensumme",
            "totale",
            "totaal",
            "totalgénéral",
            "totalgeneral",
            "somme",
            "suma",
            "summa",
            "razem",
            "итого",
            "всего",
            "合計",
            "合计",
            "总计");

    private static final Set<String> UNITS = Set.of(
            "ms", "s", "sec", "seconds", "min", "minutes", "h", "hr", "hrs", "hour", "hours", "d", "day", "days", "wk",
            "week", "weeks", "mo", "month", "months", "y", "yr", "yrs", "year", "years", "cycles", "mm", "cm", "m",
            "km", "mi", "miles", "mg", "g", "kg", "l", "ml", "w", "kw", "kwh", "v", "hz", "mb", "gb", "pcs", "units",
            "%", "eur", "usd", "gbp", "chf", "jpy", "cny", "kr", "$", "€", "£", "¥", "₹");

    private Words() {}

    /** Lower-case letters and digits alone, so that "Start time" and "start_time" are one name. */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = narrow(name.charAt(i));
            if (Character.isLetterOrDigit(c)) {
                key.append(Character.toLowerCase(c));
            }
        }
        return key.toString();
    }

    /** The ASCII form of a full-width character. */
    static char narrow(char c) {
        return c >= 0xFF01 && c <= 0xFF5E ? (char) (c - 0xFEE0) : c;
    }

    /** Where the brackets that end a name open, as in "time (h)"; -1 if it has none. */
    static int bracket(String name) {
        char last = name.isEmpty() ? ' ' : narrow(name.charAt(name.length() - 1));
        for (int i = name.length() - 2; i >= 0 && (last == ')' || last == ']'); i--) {
            if (narrow(name.charAt(i)) == (last == ')' ? '(' : '[')) {
                return i;
            }
        }
        return -1;
    }

    /** What stands in the brackets that end a name, or the empty text. */
    static String bracketed(String name) {
        int open = bracket(name);
        return open < 0 ? "" : name.substring(open + 1, name.length() - 1).strip();
    }

    static boolean isUnit(String word) {
        return UNITS.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isTotal(String label) {
        return TOTALS.contains(key(label)) && !hasDigit(label);
    }

    /** False for nearly every cell that is no such label, without making a String of it. */
    static boolean mayBeTotal(byte[] text, int from, int to) {
        if (to - from < 3 || to - from > 20) {
            return false;
        }
        int start = (text[from] | 0x20) << 8 | text[from + 1] | 0x20;
        return text[from] < 0
                || start == ('t' << 8 | 'o')
                || start == ('g' << 8 | 'r')
                || start == ('g' << 8 | 'e')
                || (start == ('s' << 8 | 'u') && (text[from + 2] | 0x20) <= 'm');
    }

    static boolean hasDigit(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isDigit(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** "1 row", "3 rows". */
    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
