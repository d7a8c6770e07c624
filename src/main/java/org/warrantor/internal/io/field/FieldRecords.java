package org.warrantor.internal.io.field;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.CoverAndDelays;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.LifeRecords;
import org.warrantor.internal.fit.data.RepairHistories;

/**
 * All that was read from a table, with no reference to it. The table's memory is then free before the ages are sorted,
 * which ten million rows need.
 */
record FieldRecords(
        DataSource source, LifeRecords lives, @Nullable RepairHistories histories, CoverAndDelays coverAndDelays) {
    FieldData censored() {
        return histories == null
                ? FieldData.of(source, lives, coverAndDelays)
                : FieldData.of(source, histories, coverAndDelays);
    }
}
