package org.warrantor.internal.report.sheet;

import java.util.ArrayList;
import java.util.List;

/** A table of text. */
public final class Grid implements Sheet.Block {
    private final List<String> headers;
    private final List<List<String>> rows = new ArrayList<>();

    /** A header that starts with {@code <} makes its column a text, set to the left. */
    public Grid(List<String> headers) {
        this.headers = headers;
    }

    public void add(List<String> cells) {
        rows.add(cells);
    }

    public int columns() {
        return headers.size();
    }

    public boolean isText(int column) {
        return headers.get(column).startsWith("<");
    }

    public String header(int column) {
        return headers.get(column).substring(isText(column) ? 1 : 0);
    }

    public List<List<String>> rows() {
        return rows;
    }

    /** A header with its unit in brackets, if it has one. */
    public static String titled(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    public static String per(String unit) {
        return unit.isEmpty() ? "" : "per " + unit;
    }
}
