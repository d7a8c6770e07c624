/** The general-purpose algorithms that the default search is measured against. */
@NullMarked
package org.warrantor.internal.optimise.rival;

import org.jspecify.annotations.NullMarked;
