/** The best of all rules, a simple rule near it, and the strategies of a file set against them. */
@NullMarked
package org.warrantor.internal.rule;

import org.jspecify.annotations.NullMarked;
