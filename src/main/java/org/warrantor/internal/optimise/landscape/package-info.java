/** What every search works on: the box of ranges, and the counted, cached price of each point in it. */
@NullMarked
package org.warrantor.internal.optimise.landscape;

import org.jspecify.annotations.NullMarked;
