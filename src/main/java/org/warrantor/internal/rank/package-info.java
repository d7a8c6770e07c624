/**
 * Ranks alternatives on several criteria, by the five methods in chapter 5 of McCahon's thesis. {@link
 * org.warrantor.internal.rank.Ranker} is the way in.
 */
@NullMarked
package org.warrantor.internal.rank;

import org.jspecify.annotations.NullMarked;
