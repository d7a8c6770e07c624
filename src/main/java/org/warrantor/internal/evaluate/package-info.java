/** The evaluators, and the choice among them. */
@NullMarked
package org.warrantor.internal.evaluate;

import org.jspecify.annotations.NullMarked;
