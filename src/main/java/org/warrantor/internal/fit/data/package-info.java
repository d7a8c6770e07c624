/** Field data as a fit sees them: failures, survivors and repairs, with cover, report lag and sales delay allowed for. */
@NullMarked
package org.warrantor.internal.fit.data;

import org.jspecify.annotations.NullMarked;
