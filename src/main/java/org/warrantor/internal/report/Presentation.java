package org.warrantor.internal.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.sheet.Sheet;

/** How one kind of result is shown in each format. */
public interface Presentation<T> {
    /** One result for JSON, as plain maps and lists. The names are kept for good. */
    Map<String, @Nullable Object> document(T result);

    /** The JSON fields that stand beside {@code results}. */
    default Map<String, @Nullable Object> summary(Report<T> report) {
        return Map.of();
    }

    /** The CSV rows of one result: by default its document, once for each of its {@code points} if it has any. */
    default List<Map<String, @Nullable Object>> rows(T result) {
        return Csv.rows(document(result), "points");
    }

    void tabulate(Report<T> report, Sheet sheet);

    /** Asked only for a page, so it may do work of its own. */
    Illustration illustrate(Report<T> report);
}
