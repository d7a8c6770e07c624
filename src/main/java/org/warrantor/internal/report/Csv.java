package org.warrantor.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.report.sheet.Digits;

/**
 * Writes a report as CSV (RFC 4180). A column is named by the path of its JSON field. A list of objects, which is a table
 * of its own, is left out.
 */
public final class Csv {
    private Csv() {}

    public static <T> void write(Report<T> report, Presentation<T> presentation, Writer out) throws IOException {
        List<String> columns = new ArrayList<>();
        for (T result : report.results()) { // twice over the results, so that a large sweep is never held as text
            for (Map<String, String> row : cells(presentation.rows(result))) {
                int at = 0;
                for (String column : row.keySet()) {
                    int known = columns.indexOf(column);
                    if (known < 0) {
                        columns.add(at++, column);
                    } else {
                        at = Math.max(at, known + 1);
                    }
                }
            }
        }
        out.write(columns.stream().map(Csv::text).collect(Collectors.joining(",", "", "\n")));
        for (T result : report.results()) {
            for (Map<String, String> row : cells(presentation.rows(result))) {
                StringJoiner line = new StringJoiner(",", "", "\n");
                columns.forEach(column -> line.add(row.getOrDefault(column, "")));
                out.write(line.toString());
            }
        }
    }

    /** The document's other fields, beside each element of one of its lists; or alone, if that list is absent or empty. */
    public static List<Map<String, @Nullable Object>> rows(Map<String, @Nullable Object> document, String list) {
        List<?> items = document.remove(list) instanceof List<?> some && !some.isEmpty() ? some : List.of(Map.of());
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Object item : items) {
            Map<String, @Nullable Object> row = new LinkedHashMap<>(document);
            ((Map<?, ?>) item).forEach((key, value) -> row.put(String.valueOf(key), value));
            rows.add(row);
        }
        return rows;
    }

    private static List<Map<String, String>> cells(List<Map<String, @Nullable Object>> rows) {
        List<Map<String, String>> cells = new ArrayList<>();
        for (Map<String, @Nullable Object> row : rows) {
            cells.add(new LinkedHashMap<>());
            flatten("", row, cells.get(cells.size() - 1));
        }
        return cells;
    }

    private static void flatten(String path, @Nullable Object value, Map<String, String> row) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> flatten(path.isEmpty() ? String.valueOf(key) : path + "." + key, inner, row));
        } else if (value instanceof Number number) {
            row.put(path, Double.isFinite(number.doubleValue()) ? Digits.exact(number.doubleValue()) : "");
        } else if (value instanceof List<?> list) {
            if (list.isEmpty() || !(list.get(0) instanceof Map)) {
                row.put(path, text(list.stream().map(String::valueOf).collect(Collectors.joining(" "))));
            }
        } else {
            row.put(path, value == null ? "" : text(value.toString()));
        }
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String text(String text) {
        String safe = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        boolean plain = safe.chars().noneMatch(c -> ",\"\n\r;\t".indexOf(c) >= 0);
        return plain ? safe : '"' + safe.replace("\"", "\"\"") + '"';
    }
}
