/** Zones, actions and maintenance. */
@NullMarked
package org.warrantor.internal.strategy;

import org.jspecify.annotations.NullMarked;
