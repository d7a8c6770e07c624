package org.warrantor.internal.report.html;

import java.util.List;
import org.warrantor.internal.report.sheet.Digits;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;

/** Writes a sheet into a page. Its text is the terminal's, but a long table is cut. */
final class HtmlTables {
    static final int MOST_ROWS = 400;

    private static final int MOST_BYTES = 200_000;
    /** No one table takes all the room, so that the remarks after it are shown. */
    private static final int MOST_TABLE_BYTES = 110_000;

    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_CELL = 400;
    /** A text longer than this gets a column wide enough to read it in, even on a phone. */
    private static final int LONG_TEXT = 20;

    private static final String ELSEWHERE = "--format csv or --format json gives them all.";

    private final Markup page;
    private final String answer;
    private final int limit;
    private boolean cut;

    private HtmlTables(String answer, Markup page) {
        this.answer = answer;
        this.page = page;
        limit = page.bytes() + MOST_BYTES;
    }

    /** The answer has opened the page, and is not said again. */
    static void write(Sheet sheet, String answer, Markup page) {
        HtmlTables tables = new HtmlTables(answer, page);
        tables.blocks(sheet);
        if (tables.cut) {
            page.note("There are more results than this page has room for; " + ELSEWHERE);
        }
    }

    private void blocks(Sheet sheet) {
        for (Sheet.Block block : sheet.blocks()) {
            cut |= page.bytes() > limit;
            if (cut) {
                return;
            }
            if (block instanceof Sheet.Section section) {
                page.tags("<div class=\"part\">")
                        .element("h3", "", section.heading())
                        .tags("\n");
                blocks(section.body());
                page.tags("</div>\n");
            } else if (block instanceof Sheet.Paragraph paragraph) {
                if (!paragraph.text().equals(answer)) {
                    page.element("p", "", paragraph.text()).tags("\n");
                }
            } else {
                grid((Grid) block);
            }
        }
    }

    private void grid(Grid grid) {
        int end = Math.min(limit, page.bytes() + MOST_TABLE_BYTES);
        int columns = Math.min(MOST_COLUMNS, grid.columns());
        List<List<String>> first =
                grid.rows().subList(0, Math.min(MOST_ROWS, grid.rows().size()));
        boolean[] errors = new boolean[columns];
        page.tags("<div class=\"scroll\"><table><thead><tr>");
        for (int c = 0; c < columns; c++) {
            for (List<String> row : first) {
                errors[c] |= !grid.isText(c) && row.get(c).contains(Digits.PLUS_MINUS);
            }
            page.tags(grid.isText(c) ? "<th class=\"text\">" : errors[c] ? "<th colspan=\"2\">" : "<th>")
                    .text(grid.header(c), LONGEST_CELL)
                    .tags("</th>");
        }
        page.tags("</tr></thead><tbody>\n");
        int rows = 0;
        for (; rows < first.size() && page.bytes() <= end; rows++) {
            page.tags("<tr>");
            for (int c = 0; c < columns; c++) {
                String text = first.get(rows).get(c);
                if (errors[c]) {
                    figure(text);
                } else {
                    cell(!grid.isText(c) ? "" : text.length() > LONG_TEXT ? "text long" : "text", text);
                }
            }
            page.tags("</tr>\n");
        }
        page.tags("</tbody></table></div>\n");
        if (rows < grid.rows().size()) {
            page.note("These are the first " + rows + " of " + grid.rows().size() + " rows; " + ELSEWHERE);
        }
        if (columns < grid.columns()) {
            page.note("These are the first " + columns + " of " + grid.columns() + " columns; " + ELSEWHERE);
        }
    }

    /** The error has a cell of its own, so that the figures of a column line up on their ± sign. */
    private void figure(String text) {
        int error = text.contains(Digits.PLUS_MINUS) ? text.indexOf(Digits.PLUS_MINUS) : text.length();
        cell("figure", text.substring(0, error));
        cell("error", text.substring(error));
    }

    private void cell(String classes, String text) {
        page.tags(classes.isEmpty() ? "<td>" : "<td class=\"" + classes + "\">")
                .text(text, LONGEST_CELL)
                .tags("</td>");
    }
}
