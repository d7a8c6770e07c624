/** A file's bytes, and the encoding that they were saved in. */
@NullMarked
package org.warrantor.internal.io.text;

import org.jspecify.annotations.NullMarked;
