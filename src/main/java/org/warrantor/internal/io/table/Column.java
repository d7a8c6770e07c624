package org.warrantor.internal.io.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.TableOptions.DateOrder;

/** One column of a {@link Table}. Its cells stay bytes until they are asked for as numbers, dates or labels. */
public final class Column {
    /** What most of the cells that are not missing hold. */
    public enum Kind {
        EMPTY,
        NUMBER,
        DATE,
        TEXT;

        static Kind of(String text) {
            if (CellStore.isMissing(text)) {
                return EMPTY;
            }
            return new Numeral().read(text) || NumberReader.isOpenEnd(text)
                    ? NUMBER
                    : WrittenDate.of(text) != null ? DATE : TEXT;
        }

        static Kind ofMost(List<String> texts) {
            List<Kind> kinds = new ArrayList<>();
            for (String text : texts) {
                kinds.add(of(text));
            }
            Kind most = EMPTY;
            int count = 0;
            for (Kind kind : List.of(NUMBER, DATE, TEXT)) {
                if (Collections.frequency(kinds, kind) > count) {
                    most = kind;
                    count = Collections.frequency(kinds, kind);
                }
            }
            return most;
        }
    }

    private static final int SAMPLE = 32;

    private final Table table;
    private final CellStore cells;
    private final String name;
    private final String statedUnit;
    private final Place place;
    private final int first;
    private final int stride;
    private final int rows;
    private @Nullable Kind kind;
    private @Nullable Labels labels;

    /** The cells first, first + stride, and so on. */
    Column(Table table, String name, String statedUnit, Place place, int first, int stride, int rows) {
        this.table = table;
        this.cells = table.cells;
        this.name = name;
        this.statedUnit = statedUnit;
        this.place = place;
        this.first = first;
        this.stride = stride;
        this.rows = rows;
    }

    /** A date that stands alone, such as an option's value, in days since 1970-01-01. */
    public static double day(String text, Place place) {
        WrittenDate date = DateReader.spelling(text.strip());
        if (date == null || date.isYearless()) {
            throw new BadInput(place, Wording.quoted(text) + " is not a date; write it as 2024-01-31");
        }
        Set<DateOrder> orders = date.orders();
        DateReader.narrowByCustom(orders, date.mark());
        double day = date.day(orders.iterator().next());
        for (DateOrder order : orders) {
            if (date.day(order) != day) {
                throw new BadInput(place, Wording.quoted(text) + " may be either of two days; write it as 2024-01-31");
            }
        }
        return day;
    }

    /** As the header has it, or "column 3" where it has none. */
    public String name() {
        return name;
    }

    /** The name's letters and digits in lower case, without a unit in brackets. */
    public String key() {
        String bare = Titles.bare(name);
        return Titles.key(bare.isEmpty() ? name : bare);
    }

    /** From the cells, a row of units or the brackets that end the name; else the empty text. */
    public String unit() {
        Numeral numeral = new Numeral();
        for (String text : sample()) {
            if (numeral.read(text) && !numeral.unit.isEmpty()) {
                return numeral.unit;
            }
        }
        return statedUnit.isEmpty() ? Titles.bracketed(name) : statedUnit;
    }

    /** Whether its name is "Total" or the like. */
    public boolean isTotal() {
        return TableWords.isTotal(name);
    }

    public int rows() {
        return rows;
    }

    /** Of its header. */
    public Place place() {
        return place;
    }

    public Place place(int row) {
        return cells.place(cell(row));
    }

    public String text(int row) {
        return cells.text(cell(row));
    }

    /** Blank, or a mark such as NA or *. */
    public boolean isMissing(int row) {
        return cells.isMissing(cell(row));
    }

    /** Judged from cells spread over the column. */
    public Kind kind() {
        if (kind == null) {
            kind = Kind.ofMost(sample());
        }
        return kind;
    }

    /** Whether {@link #dates} can be expected to read it, which it also can if it holds 20240131 or serial numbers. */
    public boolean holdsDates() {
        for (String text : kind() == Kind.NUMBER ? sample() : List.<String>of()) {
            if (DateReader.spelling(text) == null) {
                return false;
            }
        }
        return kind() == Kind.DATE || kind() == Kind.NUMBER;
    }

    /** A new array of finite numbers, with NaN where a cell is missing. */
    public double[] numbers() {
        return new NumberReader(table, this).read(null, false);
    }

    /** As {@link #numbers}, for a column of whole numbers, where 1.250 can only be over a thousand. It refuses no fraction. */
    public double[] counts() {
        return new NumberReader(table, this).ofCounts().read(null, false);
    }

    /** As {@link #numbers}, with NaN in the rows that are not wanted, whatever they hold. */
    public double[] numbers(IntPredicate wanted) {
        return new NumberReader(table, this).read(wanted, false);
    }

    public boolean isNumber(int row) {
        return read(row, new Numeral());
    }

    /** As {@link #numbers}, but "inf" also counts as missing. */
    public double[] openEnded() {
        return new NumberReader(table, this).read(null, true);
    }

    /** Kept for the next call, so the caller must leave its array as it is. */
    public Labels labels() {
        if (labels == null) {
            labels = new LabelReader(cells).read(this);
        }
        return labels;
    }

    public Dates dates() {
        return new DateReader(table, this).read();
    }

    /** "file:7:2: hours: 'soon' is not a number", given the last four words. */
    public BadInput refusal(int row, String reason) {
        return new BadInput(place(row), Wording.printable(name) + ": " + Wording.quoted(text(row)) + " " + reason);
    }

    int cell(int row) {
        return first + row * stride;
    }

    boolean read(int row, Numeral numeral) {
        int cell = cell(row);
        return numeral.read(cells.text, cells.start(cell), cells.end(cell));
    }

    /** The first cell that is not missing in each of some equal stretches. */
    private List<String> sample() {
        List<String> texts = new ArrayList<>();
        int stretch = rows / SAMPLE + 1;
        for (int row = 0; row < rows; row++) {
            if (!isMissing(row)) {
                texts.add(text(row));
                row += stretch - 1 - row % stretch;
            }
        }
        return texts;
    }
}
