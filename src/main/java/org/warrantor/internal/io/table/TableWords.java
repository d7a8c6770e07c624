package org.warrantor.internal.io.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Titles;

/** The words of a table that are not data: units, and the labels of rows that sum up or describe the columns. */
final class TableWords {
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

    private static final int[] OPENINGS = openings();

    private static final Set<String> MEANS = Set.of(
            "average", "avg", "mean", "mittelwert", "durchschnitt", "moyenne", "promedio", "media", "gemiddelde");

    private static final Set<String> UNITS = Set.of(
            "ms", "s", "sec", "seconds", "min", "minutes", "h", "hr", "hrs", "hour", "hours", "d", "day", "days", "wk",
            "week", "weeks", "mo", "month", "months", "y", "yr", "yrs", "year", "years", "std", "stunden", "tage",
            "wochen", "monate", "jahre", "heures", "jours", "mois", "ans", "horas", "días", "meses", "años", "stk",
            "cycles", "mm", "cm", "m", "km", "mi", "miles", "mg", "g", "kg", "l", "ml", "w", "kw", "kwh", "v", "hz",
            "mb", "gb", "pcs", "units", "%", "eur", "usd", "gbp", "chf", "jpy", "cny", "kr", "$", "€", "£", "¥", "₹");

    private TableWords() {}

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

    static boolean isMean(String label) {
        return MEANS.contains(Titles.key(label));
    }

    /** The "North" of "North Total" or "Total North"; null if the label is not of that form. */
    static @Nullable String subtotalOf(String label) {
        int first = label.indexOf(' ');
        int last = label.lastIndexOf(' ');
        if (first < 0) {
            return null;
        }
        if (isTotal(label.substring(last)) || label.endsWith(" Ergebnis")) {
            return label.substring(0, last);
        }
        return isTotal(label.substring(0, first)) ? label.substring(first + 1) : null;
    }

    /** False for nearly every cell that neither starts nor ends with such a word, without making a String of it. */
    static boolean mayBeTotal(byte[] text, int from, int to) {
        if (to - from < 3) {
            return false;
        }
        if (text[to - 1] > '9' && to - from > 6 && (text[to - 6] == ' ' || (to - from > 9 && text[to - 9] == ' '))) {
            return true;
        }
        return text[from] < 0 || (text[from] > '9' && Arrays.binarySearch(OPENINGS, opening(text, from)) >= 0);
    }

    private static int[] openings() {
        int[] openings = new int[TOTALS.size()];
        int size = 0;
        for (String total : TOTALS) {
            openings[size++] = opening(total.getBytes(StandardCharsets.UTF_8), 0);
        }
        Arrays.sort(openings);
        return openings;
    }

    /** Three bytes, in lower case if they are letters. */
    private static int opening(byte[] text, int from) {
        return (text[from] & 0xFF) << 16 | (text[from + 1] & 0xFF) << 8 | (text[from + 2] & 0xFF) | 0x202020;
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
