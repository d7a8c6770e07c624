/** The search for the least cost. */
@NullMarked
package org.warrantor.internal.optimise;

import org.jspecify.annotations.NullMarked;
