package org.warrantor.internal.io.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.text.Bytes;
import org.warrantor.internal.io.text.Utf8;

/**
 * A table as people save one: CSV, TSV or xlsx, in any locale, with or without a title, comments and totals. Places
 * count rows and columns as a spreadsheet shows them. One thread reads a table.
 */
public final class Table {
    private static final int MEGABYTES = 1000;

    final CellStore cells;
    final byte separator;
    final TableOptions options;
    private final String name;
    private final boolean hasHeader;
    private final List<Column> columns = new ArrayList<>();
    private final Set<String> notices = new LinkedHashSet<>();

    /** Refuses a header with no rows below it. */
    public static Table read(Path path, TableOptions options) {
        return readEvenIfEmpty(path, options).withRows();
    }

    public static Table readEvenIfEmpty(Path path, TableOptions options) {
        Place place = Bytes.placeOf(path);
        try {
            return of(Bytes.read(path, "a table", MEGABYTES), place.file(), options);
        } catch (OutOfMemoryError e) {
            throw new BadInput(
                    place,
                    "this table needs more than the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java was given; raise -Xmx, or leave out the columns that are not needed");
        }
    }

    public static Table parse(String name, String text, TableOptions options) {
        return of(text.getBytes(StandardCharsets.UTF_8), name, options).withRows();
    }

    private Table withRows() {
        if (rows() == 0) {
            throw new BadInput(cells.place(0), "there are no rows below this header");
        }
        return this;
    }

    private static Table of(byte[] saved, String name, TableOptions options) {
        Place place = Place.of(name);
        if (startsWith(saved, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw new BadInput(place, "this is an old .xls workbook, or has a password; save it as .xlsx or CSV");
        }
        if (startsWith(saved, 'P', 'K', 3, 4)) {
            Workbook.Page page = Workbook.page(saved, options.sheet(), place);
            return new Table(
                    name, page.text(), FirstRows.of(page.text(), (byte) '\t', name), options, true, page.notice());
        }
        if (options.sheet() != null) {
            throw new BadInput(Place.of("--sheet"), name + " is not a workbook");
        }
        Utf8 text = Utf8.of(saved, options.encoding(), place);
        String notice =
                text.guessed() ? "not UTF-8, so read as Windows-1252; if names look wrong, give --encoding" : "";
        return new Table(name, text.bytes(), FirstRows.of(text.bytes(), name), options, false, notice);
    }

    private static boolean startsWith(byte[] bytes, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    private Table(String name, byte[] text, FirstRows head, TableOptions options, boolean workbook, String notice) {
        this.name = name;
        this.options = options;
        this.separator = head.separator();
        HeaderSearch heading = new HeaderSearch(head, place());
        RowReader body = new RowReader(text, separator, heading, name, workbook);
        this.hasHeader = heading.named;
        this.cells = body.read();
        if (!notice.isEmpty()) {
            notice(place(), notice);
        }
        if (heading.titles > 0) {
            notice(place(), "skipped " + TableWords.count(heading.titles, "row") + " above the table");
        }
        notices.addAll(body.notices());
        for (int i = 0; i < cells.width; i++) {
            String title = heading.name(i);
            String unit = heading.units == null ? "" : heading.units.cell(i);
            Column column = new Column(
                    this,
                    title.isEmpty() ? "column " + (i + 1) : title,
                    TableWords.isUnit(unit) ? unit : Titles.bracketed(unit),
                    cells.place(i),
                    i + (hasHeader ? cells.width : 0),
                    cells.width,
                    rows());
            if (!title.isEmpty() || column.kind() != Column.Kind.EMPTY) {
                columns.add(column);
            }
        }
        if (columns.isEmpty()) {
            throw new BadInput(place(), "there is no table in this file");
        }
    }

    /** The file's. */
    public String name() {
        return name;
    }

    public Place place() {
        return Place.of(name);
    }

    /** The rows of data. */
    public int rows() {
        return cells.rows() - (hasHeader ? 1 : 0);
    }

    public boolean hasHeader() {
        return hasHeader;
    }

    /** All that have a name or a value. */
    public List<Column> columns() {
        return Collections.unmodifiableList(columns);
    }

    /** The column of this name, whatever its case, spaces, punctuation or unit. Two of that name are refused. */
    public @Nullable Column find(String wanted) {
        List<Column> found = new ArrayList<>();
        for (int index : Titles.matches(wanted, names())) {
            found.add(columns.get(index));
        }
        if (found.size() > 1) {
            throw new BadInput(
                    found.get(1).place(),
                    "this column and column " + found.get(0).place().column() + " are both called "
                            + Wording.quoted(wanted) + "; rename one");
        }
        return found.isEmpty() ? null : found.get(0);
    }

    /** The column that an option names, or numbers from 1. */
    public Column column(String wanted, Place option) {
        Column found = find(wanted);
        for (Column column : columns) {
            found = found == null && wanted.equals(String.valueOf(column.place().column())) ? column : found;
        }
        if (found == null) {
            throw new BadInput(option, Wording.unknown("column", wanted, names()));
        }
        return found;
    }

    private List<String> names() {
        List<String> names = new ArrayList<>();
        for (Column column : columns) {
            names.add(column.name());
        }
        return names;
    }

    /** "goal", "weight" or "scaling", if a row with this label describes the columns; else the empty text. */
    public static String setting(String label) {
        return TableWords.setting(label);
    }

    /** The names of {@code columns().subList(from, to)} as the rows of a column, to be read as dates or numbers. */
    public Column header(int from, int to) {
        int first = columns.get(from).place().column() - 1;
        if (!hasHeader) {
            throw new BadInput(cells.place(first), "a header is needed above this row");
        }
        for (int i = from; i < to; i++) {
            if (columns.get(i).place().column() - 1 != first + i - from) {
                throw new BadInput(cells.place(first + i - from), "this column is empty; delete it");
            }
        }
        return new Column(this, "header", "", cells.place(first), first, 1, to - from);
    }

    /** What was skipped or assumed so far. Reading a column may add to it. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    public void notice(Place place, String text) {
        notices.add(place + ": " + text);
    }
}
