/** A file's strategies, optimised, ranked and set against the best rule. */
@NullMarked
package org.warrantor.internal.rule.compare;

import org.jspecify.annotations.NullMarked;
