/** Formulas, their places and their errors; knows nothing of warranties. */
@NullMarked
package org.warrantor.internal.formula;

import org.jspecify.annotations.NullMarked;
