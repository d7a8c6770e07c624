package org.warrantor.cli;

import java.util.List;
import org.warrantor.internal.fit.DataNotes;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.io.field.DataRequest;
import org.warrantor.internal.io.field.FieldReader;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.io.table.TableOptions;

/** The file of field data, the options that say how to read it, and those that choose the models. */
final class DataOptions {
    private static final List<String> FLAGS = List.of("--gaps", "--fraction");

    private final Request request;
    final DataRequest stated;

    static void declare(Arguments arguments) {
        arguments.declare(
                "--family",
                "NAME",
                "weibull, lognormal, loglogistic, gamma, normal or exponential.\nDefault: all, ranked by AICc.");
        arguments.declare(
                "--repair-model",
                "NAME",
                "For repair histories: minimal, perfect, kijima1, kijima2 or quasiRenewal.\nDefault: all.");
        arguments.declare("--fix", "NAME=VALUE", "Hold a parameter, such as shape=2. Repeatable.");
        arguments.declareFlag("--fraction", "Let only a fraction of the units ever fail.");
        arguments.declare(
                "--warranty-period", "TIME", "The age at which claims stop: 24 in the data's unit, or 2years.");
        arguments.declare("--usage-limit", "USAGE", "The odometer reading at which claims stop.");
        arguments.declare("--report-lag", "TIME", "The last stretch of time, whose claims are not all in yet.");
        arguments.declare("--sales-delay", "TIME", "From shipment to first use.");
        arguments.declare("--as-of", "DATE", "For dated claims: the last day observed.");
        arguments.declare("--fleet", "FILE", "For dated claims: the sale dates and counts of the other units.");
        arguments.declare("--fleet-holds", "WHAT", "survivors, or sales if it includes the units that made a claim.");
        arguments.declare(
                "--returns",
                "HOW",
                "For a Nevada chart: interval (the default) puts a return k months after\nshipment between ages k - 1 and k; exact puts it at k.");
        arguments.declareFlag("--gaps", "For repair histories: times run from the previous event.");
        arguments.declare(
                "--time-unit", "UNIT", "States the unit of the ages, or turns them into another, such as year.");
        arguments.declare("--time-column", "NAME", "The column of ages, by its header or number.");
        arguments.declare("--status-column", "NAME", "The column that tells failures from survivors, or none.");
        arguments.declare("--count-column", "NAME", "The column of counts of units, or none.");
        arguments.declare("--entry-column", "NAME", "The column of ages at which observation began.");
        arguments.declare("--unit-column", "NAME", "The column that names each unit.");
        arguments.declare("--usage-column", "NAME", "The column of odometer readings.");
        arguments.declare("--start-column", "NAME", "The column of the intervals' starts.");
        arguments.declare("--end-column", "NAME", "The column of the intervals' ends.");
        arguments.declare("--sale-column", "NAME", "The column of sale dates.");
        arguments.declare("--claim-column", "NAME", "The column of claim dates.");
        arguments.declare(
                "--failure-status", "LIST", "The words or codes that mark a failure, such as 2 or leak,crack.");
        arguments.declare("--preventive-status", "LIST", "Those that mark a preventive action.");
        TableFlags.declare(arguments);
    }

    DataOptions(Request request) {
        this.request = request;
        Arguments arguments = request.arguments;
        stated = new DataRequest(
                option -> FLAGS.contains(option) && arguments.has(option) ? List.of("") : arguments.values(option));
    }

    ModelChoice choice() {
        return stated.choice();
    }

    /** Reads the command's operand, and says how. The assumptions are left to the table, if one is printed. */
    FieldData data() {
        Arguments arguments = request.arguments;
        TableOptions options = TableFlags.read(arguments);
        Table table = Table.read(request.input(arguments.operand("a file of field data: CSV, TSV or xlsx")), options);
        String fleetName = arguments.value("--fleet");
        Table fleet = fleetName == null
                ? null
                : Table.read(
                        request.input(fleetName),
                        new TableOptions(null, options.decimal(), options.dateOrder(), options.encoding()));
        FieldData data = FieldReader.read(table, fleet, stated, request::notice);
        if (!arguments.choice("--format", List.of("table", "json", "csv")).equals("table")) {
            DataNotes.assumptions(data).forEach(request::notice);
        }
        return data;
    }
}
