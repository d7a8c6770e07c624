/** The best of all rules for servicing a warranty, and a simple rule near it. */
@NullMarked
package org.warrantor.internal.rule;

import org.jspecify.annotations.NullMarked;
