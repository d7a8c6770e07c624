package org.warrantor.internal.io.table;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/** Turns one sheet of an xlsx file into tab-separated text, a line for each row, for the reader that CSV has. */
final class Workbook {
    private static final long MOST_UNPACKED = 1000L << 20;

    /** Sheets shrink some ten times. A file that unpacks to far more is refused before it fills the memory. */
    private static final int MOST_SHRINKING = 200;

    private static final long ALWAYS_UNPACKED = 20L << 20;
    private static final int MOST_ROWS = 1 << 20;
    private static final int DAYS_1900_TO_1904 = 1462;

    @SuppressWarnings("ArrayRecordComponent")
    record Page(byte[] text, String notice) {}

    private final ReadableWorkbook book;
    private final Place place;
    private final long limit;
    private final Map<String, String> formats = new HashMap<>();

    private Workbook(ReadableWorkbook book, Place place, long limit) {
        this.book = book;
        this.place = place;
        this.limit = limit;
    }

    static Page page(byte[] saved, @Nullable String sheet, Place place) {
        long limit = Math.min(MOST_UNPACKED, Math.max(ALWAYS_UNPACKED, (long) MOST_SHRINKING * saved.length));
        try {
            requireSmall(saved, limit, place);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(saved), new ReadingOptions(true, true))) {
                return new Workbook(book, place, limit).page(sheet);
            }
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) { // the library throws many kinds for a damaged file
            throw new BadInput(place, "this is not an xlsx workbook, or it is damaged; save it as .xlsx or CSV");
        }
    }

    /** Unpacks everything once, since the sizes that an archive states may be false. */
    private static void requireSmall(byte[] saved, long limit, Place place) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        try (ZipFile zip = ZipFile.builder().setByteArray(saved).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = in.read(buffer)) {
                        size += count;
                        requireWithin(size, limit, place);
                    }
                }
            }
        }
    }

    private static void requireWithin(long size, long limit, Place place) {
        if (size > limit) {
            throw new BadInput(
                    place, "this workbook unpacks to more than " + (limit >> 20) + " MB; save the sheet as CSV");
        }
    }

    /** The sheet of this name or number, or else the first visible one with a table of numbers. */
    private Page page(@Nullable String wanted) throws IOException {
        List<Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(Sheet::getName).toList();
        if (wanted != null) {
            for (int i = 0; i < 2 * names.size(); i++) {
                int index = i % names.size();
                if (wanted.equalsIgnoreCase(i == index ? names.get(i) : String.valueOf(index + 1))) {
                    return new Page(text(sheets.get(index)), "");
                }
            }
            throw new BadInput(Place.of("--sheet"), Wording.unknown("sheet", wanted, names));
        }
        List<Sheet> visible = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                .toList();
        Sheet chosen = visible.get(0);
        for (Sheet sheet : visible.size() > 1 ? visible : List.<Sheet>of()) {
            if (hasTable(sheet)) {
                chosen = sheet;
                break;
            }
        }
        List<String> others = new ArrayList<>(names);
        others.remove(chosen.getName());
        return new Page(
                text(chosen),
                others.isEmpty()
                        ? ""
                        : "read the sheet " + Wording.quoted(chosen.getName()) + "; --sheet picks another: "
                                + Wording.printable(String.join(", ", others)));
    }

    private boolean hasTable(Sheet sheet) throws IOException {
        try (Stream<Row> rows = sheet.openStream()) {
            return rows.limit(100)
                            .filter(row -> row.stream()
                                    .anyMatch(
                                            cell -> cell != null && Column.Kind.of(plain(cell)) == Column.Kind.NUMBER))
                            .count()
                    >= 2;
        }
    }

    private byte[] text(Sheet sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int line = 1;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                if (row.getRowNum() > MOST_ROWS || row.getCellCount() > Tokenizer.MOST_COLUMNS) {
                    throw new IOException("beyond the edge of a sheet");
                }
                for (; line < row.getRowNum(); line++) {
                    out.write('\n');
                }
                int tabs = 0;
                for (Cell cell : row) {
                    String text = cell == null ? "" : written(cell);
                    if (!text.isEmpty()) {
                        out.writeBytes(("\t".repeat(tabs) + text).getBytes(StandardCharsets.UTF_8));
                        requireWithin(out.size(), limit, place); // one long text may be shared by every cell
                        tabs = 0;
                    }
                    tabs++;
                }
                out.write('\n');
                line++;
            }
        }
        return out.toByteArray();
    }

    private String written(Cell cell) {
        String text = plain(cell);
        if (cell.getValue() instanceof BigDecimal && !isDate(cell)) {
            return (char) CellStore.STORED_NUMBER + text;
        }
        String line = Wording.printable(text);
        return line.strip().startsWith("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    private String plain(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell)
                    ? date(number.doubleValue(), format(cell))
                    : isDuration(cell) ? 24 * number.doubleValue() + " h" : number.toString();
        }
        if (value == null && cell.getFormula() != null) {
            return "=" + cell.getFormula(); // never calculated: it must not pass for a blank
        }
        String raw = cell.getType() == CellType.ERROR ? cell.getRawValue() : null;
        return raw != null ? raw : value == null ? "" : value.toString();
    }

    private boolean isDate(Cell cell) {
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        if (id < 164 && cell.getDataFormatString() == null) { // built in, and left to the locale
            return (id >= 14 && id <= 17) || id == 22 || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
        }
        String format = format(cell);
        return format.contains("y") || format.contains("d") || format.contains("mmm");
    }

    /** A cell that shows 36:30 holds a number of days. */
    private boolean isDuration(Cell cell) {
        return format(cell).contains(":mm") || format(cell).contains(":ss");
    }

    /** The codes of a cell's format, without its literal text, colour and locale. */
    private String format(Cell cell) {
        return formats.computeIfAbsent(
                Objects.requireNonNullElse(cell.getDataFormatString(), ""),
                format ->
                        format.replaceAll("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].", "").toLowerCase(Locale.ROOT));
    }

    private String date(double serial, String format) {
        double days = serial + (book.isDate1904() ? DAYS_1900_TO_1904 : 0) - WrittenDate.SERIAL_1970;
        LocalDateTime moment = LocalDate.EPOCH.atStartOfDay().plusSeconds(Math.round(days * 86_400));
        if (moment.toLocalTime().toSecondOfDay() > 0) {
            return moment.toString();
        }
        boolean month = moment.getDayOfMonth() == 1 && !format.isEmpty() && !format.contains("d");
        return month ? YearMonth.from(moment).toString() : moment.toLocalDate().toString();
    }
}
