/** An item that is renewed after each failure, with lives and repairs measured in both time and usage. */
@NullMarked
package org.warrantor.internal.availability.bivariate;

import org.jspecify.annotations.NullMarked;
