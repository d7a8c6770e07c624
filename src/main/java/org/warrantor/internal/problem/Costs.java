package org.warrantor.internal.problem;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;

/** What things cost. Only the costs that a strategy uses need be there. */
public record Costs(
        @Nullable Formula repair,
        @Nullable Formula replacement,
        @Nullable Formula maintenance,
        Formula discountRate,
        Formula variation) {}
