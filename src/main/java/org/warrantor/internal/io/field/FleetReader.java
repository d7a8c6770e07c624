package org.warrantor.internal.io.field;

import java.time.LocalDate;
import java.util.function.Consumer;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.reserve.Fleet;

/** Reads the fleet of a reserve from a table of sales. */
public final class FleetReader {
    private FleetReader() {}

    /** Gives the units' ages on a day, in a problem's unit of time, and says how the table was read. */
    public static Fleet read(Table table, LocalDate asOf, Definition problem, Consumer<String> notices) {
        FleetTable sales = new FleetTable(table);
        table.notices().forEach(notices);
        notices.accept(sales.reading());
        return Fleet.of(sales.ages((double) asOf.toEpochDay(), Fleet.unitOfAges(problem)), table.place());
    }
}
