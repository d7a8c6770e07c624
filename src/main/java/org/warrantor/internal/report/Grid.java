package org.warrantor.internal.report;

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

    int columns() {
        return headers.size();
    }

    boolean isText(int column) {
        return headers.get(column).startsWith("<");
    }

    String header(int column) {
        return headers.get(column).substring(isText(column) ? 1 : 0);
    }

    List<List<String>> rows() {
        return rows;
    }

    /** A header with its unit in brackets, if it has one. */
    static String titled(String title, String unit) {
        return unit.isEmpty() ? title : title + " (" + unit + ")";
    }

    static String per(String unit) {
        return unit.isEmpty() ? "" : "per " + unit;
    }
}
