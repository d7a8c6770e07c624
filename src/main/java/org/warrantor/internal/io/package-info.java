/** Reading problem files. */
@NullMarked
package org.warrantor.internal.io;

import org.jspecify.annotations.NullMarked;
