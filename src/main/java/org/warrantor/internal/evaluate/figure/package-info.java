/** The figures that every method gives. */
@NullMarked
package org.warrantor.internal.evaluate.figure;

import org.jspecify.annotations.NullMarked;
