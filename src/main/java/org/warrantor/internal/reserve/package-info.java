/** The law of what a fleet has still to claim: reserves for a problem, and forecasts from field data. */
@NullMarked
package org.warrantor.internal.reserve;

import org.jspecify.annotations.NullMarked;
