package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.problem.Settlement;
import org.warrantor.internal.strategy.Action;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.strategy.Zone;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.internal.warranty.Term;

/**
 * A problem with its strategies set aside: every action that has a cost, with the degree left open. It is stated as a
 * plan of its own, so that prices come from the same {@link Settlement} as those of any strategy.
 */
final class PricedActions {
    /** What a unit's state is, besides the time and the number of claims. */
    enum StateKind {
        /** The age. */
        KIJIMA_2,
        /** The age, and the time of the previous action. */
        KIJIMA_1,
        /** The age, and the delay of wear-out. */
        BATHTUB,
        /** The age, which a repair either clears or leaves. */
        BROWN_PROSCHAN
    }

    static final String REFUSAL = "there is no best rule to compute: ";

    private static final Map<String, StateKind> STATES = Map.of(
            "kijima2",
            StateKind.KIJIMA_2,
            "kijima1",
            StateKind.KIJIMA_1,
            "bathtub",
            StateKind.BATHTUB,
            "brownProschan",
            StateKind.BROWN_PROSCHAN);

    final Plan plan;
    final boolean repairs;
    final boolean replaces;
    final boolean visits;
    final StateKind state;

    /** @throws BadInput with the reason, if no best rule can be computed for this problem */
    PricedActions(Plan plan) {
        this.plan = plan;
        Definition problem = plan.scenario().definition();
        repairs = problem.costs().repair() != null;
        replaces = problem.costs().replacement() != null;
        visits = problem.costs().maintenance() != null;
        if (problem.product().joint()) {
            throw refusal("under a joint law a unit's state is a virtual age and a virtual usage at a time and a usage,"
                    + " four dimensions in all; state the wear by product.usageRate instead");
        }
        boolean goesOn = false;
        for (Term term : problem.warranty().terms()) {
            goesOn |= term.refund() == null && plan.cover().maxClaims() > 1;
        }
        if (goesOn && plan.cover().renewing()) {
            throw refusal("a renewing warranty has no last day to work back from, since each claim restarts the cover");
        }
        String model = problem.product().repairModel().family().name();
        StateKind known = visits || (repairs && goesOn) ? STATES.get(model) : StateKind.KIJIMA_2;
        if (known == null) {
            throw refusal("under the repair model " + model + " a unit's hazard depends on its earlier repairs, and not"
                    + " on its age alone; kijima2, kijima1, bathtub and brownProschan have a best rule");
        }
        state = known;
    }

    /** Zone 0 repairs and the last zone replaces, where those have a cost. The one visit is never due. */
    static Scenario scenario(Definition problem) {
        Place place = problem.place();
        if (problem.isSystem()) {
            throw refusal(place, "it is for a product whose repairs take no time, and this is a system with downtime");
        }
        Formula open = Formula.parse("degree", "degree", place, Domain.UNIT, (name, at) -> Slots.DEGREE);
        Action repair = new Action.Repair(open, open);
        Action replace = new Action.Replace(place);
        Formula zero = Formula.of(0, place);
        Formula never = Formula.of(Double.POSITIVE_INFINITY, place);
        Action first = problem.costs().repair() != null ? repair : replace;
        Action last = problem.costs().replacement() != null ? replace : first;
        return new Scenario(
                problem,
                new Strategy(
                        BestRules.NAME,
                        List.of(new Zone(zero, never, never, first, first), new Zone(never, never, never, last, last)),
                        problem.costs().maintenance() == null
                                ? List.of()
                                : List.of(new Maintenance(never, never, zero, never, repair, null, place)),
                        place));
    }

    Settlement repair(int phase) {
        return (Settlement) plan.responses().claim(phase, 0, false);
    }

    Settlement replacement(int phase) {
        return (Settlement) plan.responses().claim(phase, 1, false);
    }

    /** Only if {@link #visits}. */
    Settlement visit() {
        return (Settlement) plan.responses().visit(0);
    }

    /** Whether the price of a visit may jump with the age. */
    boolean visitsBranchByAge() {
        List<Expression> switches = new ArrayList<>();
        if (visits) {
            visit().addSwitches(switches);
        }
        for (Expression change : switches) {
            if ((change.mask() & Slots.bit(Slots.AGE)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether the state includes the number of claims so far. */
    boolean countsClaims() {
        return Double.isFinite(plan.cover().maxClaims()) || plan.responses().reads(Slots.CLAIMS);
    }

    BadInput refusal(String reason) {
        return refusal(plan.strategy().place(), reason);
    }

    static BadInput refusal(Place place, String reason) {
        return new BadInput(Place.of(place.file()), REFUSAL + reason);
    }
}
