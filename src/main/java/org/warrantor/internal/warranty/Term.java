package org.warrantor.internal.warranty;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;

/**
 * One phase of the warranty, and what the warrantor pays in it.
 *
 * @param share null for the straight line of a pro-rata phase
 * @param refund null unless the phase is a rebate
 */
public record Term(
        Formula until,
        Formula untilUsage,
        @Nullable Formula share,
        Formula deductible,
        @Nullable Formula refund) {
    public static Term freeRepair(Place place) {
        Formula never = Formula.of(Double.POSITIVE_INFINITY, place);
        return new Term(never, never, Formula.of(1, place), Formula.of(0, place), null);
    }

    void addFormulas(List<@Nullable Formula> formulas) {
        Collections.addAll(formulas, until, untilUsage, share, deductible, refund);
    }
}
