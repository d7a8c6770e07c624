/** Laws of lifetimes and usage rates. */
@NullMarked
package org.warrantor.internal.lifetime;

import org.jspecify.annotations.NullMarked;
