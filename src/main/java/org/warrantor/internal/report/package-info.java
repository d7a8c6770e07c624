/** A command's results, and their JSON and CSV. */
@NullMarked
package org.warrantor.internal.report;

import org.jspecify.annotations.NullMarked;
