/** The default search: trust-region descents on quadratic models, and the moves between their basins. */
@NullMarked
package org.warrantor.internal.optimise.search;

import org.jspecify.annotations.NullMarked;
