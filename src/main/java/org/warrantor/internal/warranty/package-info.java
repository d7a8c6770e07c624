/** What the warranty covers and pays. */
@NullMarked
package org.warrantor.internal.warranty;

import org.jspecify.annotations.NullMarked;
