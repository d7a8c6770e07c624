/** The library: load a {@link org.warrantor.Problem} and ask a {@link org.warrantor.Warrantor}. Kept for good. */
@NullMarked
package org.warrantor;

import org.jspecify.annotations.NullMarked;
