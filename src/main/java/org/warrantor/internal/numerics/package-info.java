/** Quadrature, interpolation, random numbers and threads; knows nothing of warranties. */
@NullMarked
package org.warrantor.internal.numerics;

import org.jspecify.annotations.NullMarked;
