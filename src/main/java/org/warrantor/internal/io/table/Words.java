package org.warrantor.internal.io.table;

import java.util.Locale;
import java.util.Set;
import org.warrantor.internal.formula.Titles;

/** The words of a table that are not data: units, and the labels of rows that sum up or describe the columns. */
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

    /** "goal", "weight" or "scaling", if a row with this label describes the columns; else the empty text. */
    static String setting(String label) {
        return switch (Titles.key(label)) {
            case "goal", "goals", "direction" -> "goal";
            case "weight", "weights" -> "weight";
            case "scaling" -> "scaling";
            default -> "";
        };
    }

    static boolean isUnit(String word) {
        return UNITS.contains(word.toLowerCase(Locale.ROOT));
    }

    static boolean isTotal(String label) {
        return TOTALS.contains(Titles.key(label)) && !hasDigit(label);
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
