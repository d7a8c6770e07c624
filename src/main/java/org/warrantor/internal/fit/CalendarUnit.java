package org.warrantor.internal.fit;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units of time that can be turned into one another. A year is 365.25 days, and a month a twelfth of that. */
public enum CalendarUnit {
    SECOND(1 / 86400.0, "second seconds sec secs s sekunden secondes segundos"),
    MINUTE(1 / 1440.0, "minute minutes min mins minuten minutos"),
    HOUR(1 / 24.0, "hour hours hr hrs h stunde stunden betriebsstunden std heure heures hora horas ore uren"),
    DAY(1, "day days d tag tage tagen jour jours dia dias giorni dagen"),
    WEEK(7, "week weeks wk wks w woche wochen semaine semaines semana semanas settimane weken"),
    MONTH(365.25 / 12, "month months mo mos mth mths monat monate monaten mois mes meses mesi maanden"),
    QUARTER(365.25 / 4, "quarter quarters qtr quartal quartale trimestre trimestres"),
    YEAR(365.25, "year years yr yrs y jahr jahre jahren ans annee annees ano anos anni jaar");

    private final double days;

    @SuppressWarnings("ImmutableEnumChecker") // unmodifiable
    private final List<String> words;

    CalendarUnit(double days, String words) {
        this.days = days;
        this.words = List.of(words.split(" ", -1));
    }

    /** By any of its usual names, in any letter case; null if it is none of them. */
    public static @Nullable CalendarUnit named(String name) {
        for (CalendarUnit unit : values()) {
            if (unit.words.contains(name.strip().toLowerCase(Locale.ROOT))) {
                return unit;
            }
        }
        return null;
    }

    public String word() {
        return words.get(0);
    }

    public double days() {
        return days;
    }

    /** What turns an amount in one unit, of any kind, into an amount in another; NaN if nothing does. */
    public static double factor(String from, String to) {
        CalendarUnit one = named(from);
        CalendarUnit other = named(to);
        if (one != null && other != null) {
            return one.days / other.days;
        }
        return singular(from).equals(singular(to)) ? 1 : Double.NaN;
    }

    /** One spelling for a unit of any kind, such as "day", "km" or "cycle". */
    public static String singular(String name) {
        CalendarUnit unit = named(name);
        String word = name.strip().toLowerCase(Locale.ROOT);
        if (unit != null || word.equals("mi") || word.matches("kms|kilomet(er|re|ro)s?")) {
            return unit != null ? unit.word() : word.equals("mi") ? "mile" : "km";
        }
        return word.matches("[a-z]{3,}s") ? word.substring(0, word.length() - 1) : word;
    }
}
