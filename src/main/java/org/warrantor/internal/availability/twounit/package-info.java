/** Two units in parallel, with shocks, crews, maintenance and an ageing body. */
@NullMarked
package org.warrantor.internal.availability.twounit;

import org.jspecify.annotations.NullMarked;
