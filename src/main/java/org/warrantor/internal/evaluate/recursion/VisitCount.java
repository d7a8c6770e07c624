package org.warrantor.internal.evaluate.recursion;

import java.util.List;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;

/** Counts the visits that fit in the cover. The cost jumps wherever this count changes. */
public final class VisitCount {
    private VisitCount() {}

    /** Summed over the kinds of customer that are many enough to make a jump in the mean. */
    public static double of(Plan plan) {
        Region region = plan.cover().region();
        double rate = plan.slowRate();
        double visits = 0;
        boolean byAge = false;
        for (Maintenance.Trigger trigger : plan.customer(rate).triggers()) {
            byAge |= trigger.byAge();
            visits += before(Math.min(region.period(), plan.cover().maxDuration()), trigger.time(), trigger.count());
            visits += Double.isFinite(region.usageLimit())
                    ? before(region.usageLimit(), trigger.usage(), trigger.count())
                    : 0;
            for (Rates.Part part :
                    plan.rates() == null ? List.<Rates.Part>of() : plan.rates().parts()) {
                if (part.spread() instanceof Spread.Point point) {
                    visits +=
                            before(plan.cover().length(point.rate()), trigger.interval(point.rate()), trigger.count());
                }
            }
        }
        return byAge ? visits + QuietPath.visitTimes(new Timeline(plan, rate)).length : visits;
    }

    /** With a tenth of the evaluators' allowance for rounding, so that a visit counted as dropped is surely dropped. */
    private static double before(double end, double interval, double count) {
        return Double.isInfinite(interval)
                ? 0
                : Math.min(count, Math.ceil(end * (1 - Cover.SAME_INSTANT / 10) / interval) - 1);
    }
}
