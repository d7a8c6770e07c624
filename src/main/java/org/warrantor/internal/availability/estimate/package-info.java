/**
 * Availability from a log of up and down times, after chapters 2 to 4 of McCahon's thesis. {@link
 * org.warrantor.internal.availability.estimate.Estimator} is the way in.
 */
@NullMarked
package org.warrantor.internal.availability.estimate;

import org.jspecify.annotations.NullMarked;
