package org.warrantor.internal.fit.data;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where field data came from.
 *
 * @param timeUnit in the singular, such as "month"; empty if it is not known, as may be the unit of usage
 * @param asOf the last day observed; null if the file has no dates
 * @param period the length of a chart's column; 0 for the other layouts
 * @param reading how the file was read, in sentences
 */
public record DataSource(
        String file,
        Layout layout,
        String timeUnit,
        String usageUnit,
        @Nullable LocalDate asOf,
        double period,
        List<String> reading) {}
