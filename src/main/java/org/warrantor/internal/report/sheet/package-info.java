/** Numbers, tables and paragraphs as text. */
@NullMarked
package org.warrantor.internal.report.sheet;

import org.jspecify.annotations.NullMarked;
