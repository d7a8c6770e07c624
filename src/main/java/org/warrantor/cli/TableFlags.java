package org.warrantor.cli;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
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
        String decimal = word(arguments, "--decimal", "point", "comma");
        String order = word(arguments, "--date-order", "dmy", "mdy", "ymd");
        return new TableOptions(
                arguments.value("--sheet"),
                decimal == null ? null : Decimal.valueOf(decimal),
                order == null ? null : DateOrder.valueOf(order),
                TableOptions.charset(arguments.value("--encoding")));
    }

    private static @Nullable String word(Arguments arguments, String option, String... choices) {
        return arguments.value(option) == null
                ? null
                : arguments.choice(option, List.of(choices)).toUpperCase(Locale.ROOT);
    }
}
