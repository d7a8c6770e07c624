package org.warrantor.internal.evaluate.recursion;

import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.problem.Unworkable;

/** What happens to a unit for as long as it does not fail. */
public final class QuietPath implements Walk.Follower {
    private final boolean mayFail;
    private final Budget budget = new Budget(Unworkable.MOST_EVENTS);
    private final Cuts visitTimes = new Cuts();
    private double claimChance;

    private QuietPath(Timeline line, boolean mayFail) {
        this.mayFail = mayFail;
        Walk.fromSale(line, this);
    }

    /** The probability of at least one claim. */
    public static double claimChance(Timeline line) {
        return new QuietPath(line, true).claimChance;
    }

    /** The times of the visits to a unit that never fails, whatever triggers them. */
    public static double[] visitTimes(Timeline line) {
        return line.ageLimit < Double.POSITIVE_INFINITY
                ? new QuietPath(line, false).visitTimes.toArray()
                : line.visitTime;
    }

    @Override
    public double stretch(Walk walk, double length) {
        if (!mayFail) {
            return 1;
        }
        Law law = walk.unit.law();
        double spent =
                Math.max(0, law.cumulativeHazard(walk.unit.age() + length) - law.cumulativeHazard(walk.unit.age()));
        claimChance -= walk.weight * Math.expm1(-spent);
        return Math.exp(-spent);
    }

    @Override
    public boolean visit(Walk walk, Settlement settlement, double[] variables, boolean byAge) {
        budget.spend(1);
        visitTimes.add(walk.time);
        return true;
    }
}
