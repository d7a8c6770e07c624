/** Pictures as plain data. */
@NullMarked
package org.warrantor.internal.report.chart;

import org.jspecify.annotations.NullMarked;
