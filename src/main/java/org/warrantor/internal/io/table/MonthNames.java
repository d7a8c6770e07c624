package org.warrantor.internal.io.table;

import java.util.List;

/** Months in English, German, French, Spanish, Italian, Portuguese, Dutch and Swedish, whole or cut short. */
final class MonthNames {
    private static final List<String> MONTHS = List.of(
            " january januar jänner janvier enero gennaio janeiro januari",
            " february februar février fevrier febrero febbraio fevereiro februari",
            " march märz maerz mrz mars marzo março maart mrt",
            " april avril abril aprile",
            " may mai mayo maggio maio mei maj",
            " june juni juin junio giugno junho",
            " july juli juillet julio luglio julho",
            " august août aout agosto augustus augusti",
            " september septembre septiembre settembre setembro",
            " october oktober octobre octubre ottobre outubro",
            " november novembre noviembre novembro",
            " december dezember décembre decembre diciembre dicembre dezembro");

    private static final String FILLERS =
            " monday tuesday wednesday thursday friday saturday sunday st nd rd th of de t 年 月 日 ";

    private MonthNames() {}

    /** From 1 to 12; 0 if this lower-case word starts no month's name, or those of two. */
    static int month(String word) {
        int found = 0;
        for (int i = 0; i < 12 && word.length() >= 3; i++) {
            if (MONTHS.get(i).contains(" " + word)) {
                if (found > 0) {
                    return 0;
                }
                found = i + 1;
            }
        }
        return found;
    }

    /** A weekday, or a word such as the "th" of "4th", which adds nothing to a date. */
    static boolean isFiller(String word) {
        return FILLERS.contains(" " + word + (word.length() >= 3 ? "" : " "));
    }
}
