package org.warrantor.internal.io.table;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Titles;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.table.Numeral.Shows;
import org.warrantor.internal.io.table.TableOptions.Decimal;

/**
 * Reads a column of numbers. Whether 1.234 and 1,234 are near one or over a thousand is settled by the user's option,
 * else by the column's other numbers, else by the other columns, else by the separator; failing all, it is refused.
 */
final class NumberReader {
    private final Table table;
    private final Column column;
    private final Numeral numeral = new Numeral();
    private final BitSet doubtfulPoints = new BitSet();
    private final BitSet doubtfulCommas = new BitSet();
    private @Nullable Decimal decimal;

    /** The row that showed the decimal mark, or -1. */
    private int shownAt = -1;

    private int doubtfulAt = -1;
    private int unitAt = -1;
    private String unit = "";
    private double largestBare;
    private boolean trailingZero;
    private boolean counts;
    private boolean wouldBeFraction;

    NumberReader(Table table, Column column) {
        this.table = table;
        this.column = column;
        this.decimal = table.options.decimal();
    }

    NumberReader ofCounts() {
        counts = true;
        return this;
    }

    double[] read(@Nullable IntPredicate wanted, boolean openEnded) {
        double[] values = new double[column.rows()];

        for (int row = 0; row < values.length; row++) {
            values[row] = wanted == null || wanted.test(row) ? value(row, openEnded) : Double.NaN;
        }
        if (doubtfulAt >= 0) {
            BitSet thousands = settled() == Decimal.POINT ? doubtfulCommas : doubtfulPoints;
            for (int row = thousands.nextSetBit(0); row >= 0; row = thousands.nextSetBit(row + 1)) {
                column.read(row, numeral);
                values[row] = numeral.grouped;
            }
        }
        return values;
    }

    private double value(int row, boolean openEnded) {
        if (!column.read(row, numeral)) {
            return missing(row, openEnded);
        }
        if (numeral.shows == Shows.EITHER) {
            (numeral.mark == '.' ? doubtfulPoints : doubtfulCommas).set(row);
            doubtfulAt = doubtfulAt < 0 ? row : doubtfulAt;
            trailingZero |= (long) numeral.grouped % 10 == 0;
            wouldBeFraction |= (long) numeral.grouped % 1000 != 0;
        } else if (numeral.shows != Shows.NOTHING) {
            agree(row, shown());
        } else if (numeral.mark == 0 && Math.abs(numeral.value) > largestBare) {
            largestBare = Math.abs(numeral.value);
        }
        if (!numeral.unit.isEmpty() && !numeral.unit.equalsIgnoreCase(unit)) {
            if (unitAt >= 0) {
                throw unlike(row, "has another unit than", unitAt, "give the whole column in one unit");
            }
            unit = numeral.unit;
            unitAt = row;
        }
        return numeral.value;
    }

    private Decimal shown() {
        return numeral.shows == Shows.POINT ? Decimal.POINT : Decimal.COMMA;
    }

    private double missing(int row, boolean openEnded) {
        if (column.isMissing(row) || (openEnded && isOpenEnd(column.text(row)))) {
            return Double.NaN;
        }
        throw column.refusal(row, "is not a number");
    }

    static boolean isOpenEnd(String text) {
        return List.of("inf", "+inf", "infinity", "∞").contains(text.toLowerCase(Locale.ROOT));
    }

    private void agree(int row, Decimal shown) {
        if (decimal == null) {
            decimal = shown;
            shownAt = row;
        } else if (decimal != shown) {
            throw shownAt < 0
                    ? column.refusal(row, "does not fit --decimal " + Titles.word(decimal))
                    : unlike(row, "has another decimal mark than", shownAt, "write the whole column in one way");
        }
    }

    private BadInput unlike(int row, String how, int other, String advice) {
        return column.refusal(
                row,
                how + " " + Wording.quoted(column.text(other)) + " in row "
                        + column.place(other).line() + "; " + advice);
    }

    private Decimal settled() {
        Decimal known = decimal != null ? decimal : shownByOtherColumns();
        if (known != null) {
            return known;
        }
        column.read(doubtfulAt, numeral);
        Decimal asDecimal = numeral.mark == '.' ? Decimal.POINT : Decimal.COMMA;
        Decimal asThousands = numeral.mark == '.' ? Decimal.COMMA : Decimal.POINT;
        if (table.separator == ',' && asDecimal == Decimal.POINT) { // where commas separate cells, points are decimal
            return asDecimal;
        }
        if (counts && wouldBeFraction) {
            return asThousands;
        }
        String small = Wording.number(numeral.value);
        String large = Wording.number(numeral.grouped);
        boolean ungrouped = largestBare >= 1000;
        // Decimals of a fixed length would not give 950, and decimals without their last zeros would not give 1,200.
        boolean thousands = !ungrouped && (table.separator == ',' || (trailingZero && largestBare >= 100));
        if (!thousands && !ungrouped && !(table.separator == ';' && asDecimal == Decimal.COMMA)) {
            throw column.refusal(
                    doubtfulAt,
                    "may be " + small + " or " + large + ", and nothing in the file says which; give --decimal "
                            + Titles.word(asDecimal) + " for the first or --decimal " + Titles.word(asThousands)
                            + " for the second");
        }
        table.notice(
                column.place(doubtfulAt),
                "read " + Wording.quoted(column.text(doubtfulAt)) + " as " + (thousands ? large : small)
                        + "; if it is " + (thousands ? small : large) + ", give --decimal "
                        + Titles.word(thousands ? asDecimal : asThousands));
        return thousands ? asThousands : asDecimal;
    }

    /** Null if they show none, or both. */
    private @Nullable Decimal shownByOtherColumns() {
        Set<Decimal> shown = EnumSet.noneOf(Decimal.class);
        for (Column other : table.columns()) {
            int rows = other.kind() == Column.Kind.NUMBER ? other.rows() : 0;
            for (int row = 0; row < rows; row++) {
                if (other.read(row, numeral) && (numeral.shows == Shows.POINT || numeral.shows == Shows.COMMA)) {
                    shown.add(shown());
                    break;
                }
            }
        }
        return shown.size() == 1 ? shown.iterator().next() : null;
    }
}
