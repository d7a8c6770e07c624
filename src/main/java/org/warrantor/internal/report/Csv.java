package org.warrantor.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a report as CSV (RFC 4180): one row per result, or per point of a curve. A column is named by the path of its
 * JSON field. Bands of usage, which are a table of their own, are left out.
 */
public final class Csv {
    private Csv() {}

    public static <T> void write(Report<T> report, Function<T, Map<String, @Nullable Object>> document, Writer out)
            throws IOException {
        List<String> columns = new ArrayList<>();
        for (T result : report.results()) { // twice over the results, so that a large sweep is never held as text
            for (Map<String, String> row : rows(document.apply(result))) {
                int at = 0;
                for (String column : row.keySet()) {
                    int known = columns.indexOf(column);
                    if (known < 0) {
                        columns.add(at, column);
                    }
                    at = Math.max(at, known) + 1;
                }
            }
        }
        out.write(String.join(",", columns) + "\n");
        for (T result : report.results()) {
            for (Map<String, String> row : rows(document.apply(result))) {
                StringJoiner line = new StringJoiner(",", "", "\n");
                columns.forEach(column -> line.add(row.getOrDefault(column, "")));
                out.write(line.toString());
            }
        }
    }

    private static List<Map<String, String>> rows(Map<String, @Nullable Object> document) {
        document.remove("usageBands");
        List<?> points = document.remove("points") instanceof List<?> list ? list : List.of(Map.of());
        List<Map<String, String>> rows = new ArrayList<>();
        for (Object point : points) {
            Map<String, String> row = new LinkedHashMap<>();
            flatten("", document, row);
            flatten("", point, row);
            rows.add(row);
        }
        return rows;
    }

    private static void flatten(String path, @Nullable Object value, Map<String, String> row) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, inner) -> flatten(path.isEmpty() ? String.valueOf(key) : path + "." + key, inner, row));
        } else if (value instanceof Number number) {
            row.put(path, Double.isFinite(number.doubleValue()) ? Digits.exact(number.doubleValue()) : "");
        } else if (value instanceof List<?> list) {
            row.put(path, text(list.stream().map(String::valueOf).collect(Collectors.joining(" "))));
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
