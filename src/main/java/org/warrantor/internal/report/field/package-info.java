/** How {@code fit}, {@code forecast}, {@code reserve} and {@code estimate} show their results. */
@NullMarked
package org.warrantor.internal.report.field;

import org.jspecify.annotations.NullMarked;
