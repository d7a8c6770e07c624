/** One unit whose lives shrink and whose repairs lengthen, with maintenance at an age. After Intiyot (2007). */
@NullMarked
package org.warrantor.internal.availability.quasirenewal;

import org.jspecify.annotations.NullMarked;
