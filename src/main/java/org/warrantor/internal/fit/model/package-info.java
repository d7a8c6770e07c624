/** The models that can be fitted, their parameters, and the coordinates in which those are estimated. */
@NullMarked
package org.warrantor.internal.fit.model;

import org.jspecify.annotations.NullMarked;
