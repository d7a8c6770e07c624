/** What a repair does to a unit. */
@NullMarked
package org.warrantor.internal.repair;

import org.jspecify.annotations.NullMarked;
