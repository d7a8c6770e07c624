package org.warrantor.internal.warranty;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;

/** The promise as a file states it. A limit that the file leaves out is infinite. */
public record Warranty(
        Region.Shape shape,
        Formula period,
        Formula usageLimit,
        Formula minPeriod,
        Formula minUsage,
        boolean renewing,
        Formula maxDuration,
        Formula maxClaims,
        List<Term> terms) {

    public Cover resolve(double[] slots) {
        Region region = new Region(
                shape, period.value(slots), usageLimit.value(slots), minPeriod.value(slots), minUsage.value(slots));
        requireWithin(minPeriod, region.minPeriod(), "period", region.period(), slots);
        requireWithin(minUsage, region.minUsage(), "usageLimit", region.usageLimit(), slots);
        double[] until = new double[terms.size()];
        double[] untilUsage = new double[terms.size()];
        for (int i = 0; i < until.length; i++) {
            until[i] = inOrder(terms.get(i).until(), until, i, slots);
            untilUsage[i] = inOrder(terms.get(i).untilUsage(), untilUsage, i, slots);
        }
        int last = until.length - 1;
        if (region.outlasts(until[last]) || region.outlastsUsage(untilUsage[last])) {
            Term term = terms.get(last);
            throw (region.outlasts(until[last]) ? term.until() : term.untilUsage())
                    .fault("ends the last phase before the cover ends; remove it, or add a phase after it", slots);
        }
        until[last] = Double.POSITIVE_INFINITY;
        untilUsage[last] = Double.POSITIVE_INFINITY;
        return new Cover(region, renewing, maxDuration.value(slots), maxClaims.value(slots), until, untilUsage);
    }

    public void addFormulas(List<@Nullable Formula> formulas) {
        Collections.addAll(formulas, period, usageLimit, minPeriod, minUsage, maxDuration, maxClaims);
        for (Term term : terms) {
            term.addFormulas(formulas);
        }
    }

    private static void requireWithin(Formula formula, double minimum, String key, double limit, double[] slots) {
        if (minimum > limit) {
            throw formula.fault(
                    "is " + Wording.number(minimum) + ", past the " + key + " of " + Wording.number(limit)
                            + "; write a minimum of at most " + Wording.number(limit) + ", or raise " + key,
                    slots);
        }
    }

    private static double inOrder(Formula formula, double[] earlier, int count, double[] slots) {
        double limit = formula.value(slots);
        for (int i = 0; i < count; i++) {
            if (limit < earlier[i] && Double.isFinite(earlier[i])) {
                throw formula.fault(
                        "is " + Wording.number(limit) + ", before an earlier phase's " + Wording.number(earlier[i])
                                + "; list the phases in order",
                        slots);
            }
        }
        return limit;
    }
}
