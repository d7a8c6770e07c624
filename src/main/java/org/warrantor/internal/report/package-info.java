/** Tables, JSON and CSV. */
@NullMarked
package org.warrantor.internal.report;

import org.jspecify.annotations.NullMarked;
