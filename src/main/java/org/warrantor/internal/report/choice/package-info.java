/** How {@code compare}, {@code best-rule}, {@code rank} and {@code benchmark} show their results. */
@NullMarked
package org.warrantor.internal.report.choice;

import org.jspecify.annotations.NullMarked;
