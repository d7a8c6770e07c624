/** Recognises the layouts of field data in a table, and reads them. */
@NullMarked
package org.warrantor.internal.io.field;

import org.jspecify.annotations.NullMarked;
