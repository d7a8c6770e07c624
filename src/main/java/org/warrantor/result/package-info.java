/** What the library returns and throws. Kept for good; programs read these types and do not implement them. */
@NullMarked
package org.warrantor.result;

import org.jspecify.annotations.NullMarked;
