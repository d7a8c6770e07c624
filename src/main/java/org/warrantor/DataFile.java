package org.warrantor;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.io.table.Table;
import org.warrantor.internal.io.table.TableOptions;
import org.warrantor.internal.io.table.TableOptions.DateOrder;
import org.warrantor.internal.io.table.TableOptions.Decimal;

/**
 * A table in a CSV, TSV or xlsx file. Its locale is recognised; the methods here settle what the file leaves open. It
 * is immutable, and the file is read by each call that is given it.
 */
public final class DataFile {
    private final Path path;
    private final TableOptions options;

    private DataFile(Path path, TableOptions options) {
        this.path = Objects.requireNonNull(path);
        this.options = options;
    }

    public static DataFile of(Path path) {
        return new DataFile(path, TableOptions.NONE);
    }

    /** The sheet of a workbook, by its name or its number from 1. */
    public DataFile sheet(String name) {
        return new DataFile(path, new TableOptions(name, options.decimal(), options.dateOrder(), options.encoding()));
    }

    /** The code page of a file that is not Unicode. */
    public DataFile encoding(Charset charset) {
        return new DataFile(path, new TableOptions(options.sheet(), options.decimal(), options.dateOrder(), charset));
    }

    /** A point or a comma. */
    public DataFile decimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new BadInput(Place.of("decimalMark"), "must be a point or a comma");
        }
        Decimal decimal = mark == '.' ? Decimal.POINT : Decimal.COMMA;
        return new DataFile(path, new TableOptions(options.sheet(), decimal, options.dateOrder(), options.encoding()));
    }

    /** How to read 01/02/24: {@code dmy}, {@code mdy} or {@code ymd}. */
    public DataFile dateOrder(String order) {
        DateOrder parsed = Titles.choice(DateOrder.values(), "order", order, Place.of("dateOrder"));
        return new DataFile(path, new TableOptions(options.sheet(), options.decimal(), parsed, options.encoding()));
    }

    Table readEvenIfEmpty() {
        return Table.readEvenIfEmpty(path, options);
    }

    Table read() {
        return Table.read(path, options);
    }
}
