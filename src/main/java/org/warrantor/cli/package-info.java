/** The command line. */
@NullMarked
package org.warrantor.cli;

import org.jspecify.annotations.NullMarked;
