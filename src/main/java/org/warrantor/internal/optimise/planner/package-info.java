/** The ranges as a planning problem for OptaPlanner's local searches. */
@NullMarked
package org.warrantor.internal.optimise.planner;

import org.jspecify.annotations.NullMarked;
