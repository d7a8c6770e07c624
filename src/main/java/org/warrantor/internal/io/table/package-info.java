/** The one reader of CSV, TSV and xlsx files. {@link org.warrantor.internal.io.table.Table} is the way in. */
@NullMarked
package org.warrantor.internal.io.table;

import org.jspecify.annotations.NullMarked;
