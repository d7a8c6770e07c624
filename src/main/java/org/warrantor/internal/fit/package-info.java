/** Lifetime, repair and usage models from field data, by maximum likelihood. */
@NullMarked
package org.warrantor.internal.fit;

import org.jspecify.annotations.NullMarked;
