/** A report as one HTML file. */
@NullMarked
package org.warrantor.internal.report.html;

import org.jspecify.annotations.NullMarked;
