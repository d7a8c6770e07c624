/** A whole problem, and its binding to values of the parameters. */
@NullMarked
package org.warrantor.internal.problem;

import org.jspecify.annotations.NullMarked;
