/** Systems with downtime: what every type of system shares. Each type has a package of its own below this one. */
@NullMarked
package org.warrantor.internal.availability;

import org.jspecify.annotations.NullMarked;
