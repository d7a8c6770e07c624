/** The deterministic methods: one recursion, solved along age lines. */
@NullMarked
package org.warrantor.internal.evaluate.recursion;

import org.jspecify.annotations.NullMarked;
