package org.warrantor.internal.report;

/** Writes a sheet into a page. Its text is the terminal's, but a long table is cut. */
final class HtmlTables {
    static final int MOST_ROWS = 400;

    private static final int MOST_BYTES = 200_000;
    /** No one table takes all the room, so that the remarks after it are shown. */
    private static final int MOST_TABLE_BYTES = 110_000;

    private static final int MOST_COLUMNS = 60;
    private static final int LONGEST_CELL = 400;
    private static final String ELSEWHERE = "--format csv or --format json gives them all.";

    private final Markup page;
    private final int limit;
    private boolean cut;

    private HtmlTables(Markup page) {
        this.page = page;
        limit = page.bytes() + MOST_BYTES;
    }

    static void write(Sheet sheet, Markup page) {
        HtmlTables tables = new HtmlTables(page);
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
                page.element("p", "", paragraph.text()).tags("\n");
            } else {
                grid((Grid) block);
            }
        }
    }

    private void grid(Grid grid) {
        int end = Math.min(limit, page.bytes() + MOST_TABLE_BYTES);
        int columns = Math.min(MOST_COLUMNS, grid.columns());
        page.tags("<div class=\"scroll\"><table><thead><tr>");
        for (int c = 0; c < columns; c++) {
            page.tags(grid.isText(c) ? "<th class=\"text\">" : "<th>")
                    .text(grid.header(c), LONGEST_CELL)
                    .tags("</th>");
        }
        page.tags("</tr></thead><tbody>\n");
        int rows = 0;
        for (; rows < Math.min(MOST_ROWS, grid.rows().size()) && page.bytes() <= end; rows++) {
            page.tags("<tr>");
            for (int c = 0; c < columns; c++) {
                cell(grid.rows().get(rows).get(c), grid.isText(c));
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

    private void cell(String text, boolean isText) {
        int error = isText ? -1 : text.indexOf(Digits.PLUS_MINUS);
        page.tags(isText ? "<td class=\"text\">" : "<td>")
                .text(error < 0 ? text : text.substring(0, error), LONGEST_CELL);
        if (error >= 0) {
            page.tags("<small>").text(text.substring(error), LONGEST_CELL).tags("</small>");
        }
        page.tags("</td>");
    }
}
