/** How {@code evaluate}, {@code optimise} and {@code curve} show their results. */
@NullMarked
package org.warrantor.internal.report.evaluation;

import org.jspecify.annotations.NullMarked;
