/** The simulator, and the life of one unit in it. */
@NullMarked
package org.warrantor.internal.evaluate.simulation;

import org.jspecify.annotations.NullMarked;
