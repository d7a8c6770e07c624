package org.warrantor.internal.io.field;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.io.table.Dates;

/** Numbers the days, weeks, months, quarters or years of the calendar. */
record CalendarPeriods(CalendarUnit unit) {
    static CalendarPeriods of(Dates.Span span) {
        return new CalendarPeriods(CalendarUnit.valueOf(span.name()));
    }

    /** Those that dates this many days apart stand for; null if they are none. */
    static @Nullable CalendarPeriods apart(double days) {
        for (Dates.Span span : Dates.Span.values()) {
            if (Math.abs(days / of(span).unit.days() - 1) < 0.1) {
                return of(span);
            }
        }
        return null;
    }

    private int months() {
        return unit == CalendarUnit.MONTH ? 1 : unit == CalendarUnit.QUARTER ? 3 : unit == CalendarUnit.YEAR ? 12 : 0;
    }

    /** Weeks start on Monday. */
    int number(double day) {
        LocalDate date = FieldReading.date(day);
        if (months() > 0) {
            return Math.floorDiv(12 * date.getYear() + date.getMonthValue() - 1, months());
        }
        return (int) (unit == CalendarUnit.WEEK ? Math.floorDiv(date.toEpochDay() + 3, 7) : date.toEpochDay());
    }

    double firstDay(int number) {
        if (months() > 0) {
            return (double)
                    LocalDate.of(0, 1, 1).plusMonths((long) number * months()).toEpochDay();
        }
        return unit == CalendarUnit.WEEK ? 7.0 * number - 3 : number;
    }

    double lastDay(int number) {
        return firstDay(number + 1) - 1;
    }

    /** The day that stands for the whole period of this one, as far as that had passed by the last day. */
    double middle(double day, double lastDay) {
        int number = number(day);
        return (firstDay(number) + Math.max(firstDay(number), Math.min(lastDay, lastDay(number)))) / 2;
    }
}
