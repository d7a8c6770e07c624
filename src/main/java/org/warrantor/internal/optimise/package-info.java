/** The questions about a strategy's ranges: its optimum, what can be said of it, and which algorithm finds it best. */
@NullMarked
package org.warrantor.internal.optimise;

import org.jspecify.annotations.NullMarked;
