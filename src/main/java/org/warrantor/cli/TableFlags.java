package org.warrantor.cli;

import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.io.table.TableOptions;
import org.warrantor.internal.io.table.TableOptions.DateOrder;
import org.warrantor.internal.io.table.TableOptions.Decimal;

/** The options that settle what a table leaves open, for every command that reads one. */
final class TableFlags {
    private TableFlags() {}

    static void declare(Arguments arguments) {
        declareWithoutDates(arguments);
        arguments.declare("--date-order", "dmy|mdy|ymd", "How to read 01/02/2024, if the table does not show it.");
    }

    static void declareWithoutDates(Arguments arguments) {
        arguments.declare("--sheet", "NAME", "The sheet of a workbook. Default: the first that holds a table.");
        arguments.declare("--encoding", "NAME", "The code page of a table that is not Unicode, such as windows-1250.");
        arguments.declare("--decimal", "point|comma", "The decimal mark, if the table does not show it.");
    }

    static TableOptions read(Arguments arguments) {
        String decimal = arguments.value("--decimal");
        String order = arguments.value("--date-order");
        return new TableOptions(
                arguments.value("--sheet"),
                decimal == null ? null : Titles.choice(Decimal.values(), "value", decimal, Place.of("--decimal")),
                order == null ? null : Titles.choice(DateOrder.values(), "value", order, Place.of("--date-order")),
                TableOptions.charset(arguments.value("--encoding")));
    }
}
