package org.warrantor.internal.rule;

import org.jspecify.annotations.Nullable;

/** The best rule: in each state, the action with the least price plus cost to come. Ties go to the lighter action. */
class BestPolicy extends Policy {
    /** The latest choices. */
    double failureMove;

    double visitMove = Move.NONE;

    private final DegreeSearch[] repairs;
    private final @Nullable DegreeSearch visit;

    BestPolicy(LatticeStates states) {
        super(states);
        repairs = new DegreeSearch[actions.plan.cover().phases()];
        for (int phase = 0; phase < repairs.length; phase++) {
            repairs[phase] = new DegreeSearch(states, prices, actions.repair(phase), false);
        }
        visit = actions.visits
                ? new DegreeSearch(
                        states, prices, actions.visit(), states.kind == PricedActions.StateKind.BROWN_PROSCHAN)
                : null;
    }

    @Override
    double atFailure(double base, double weight) {
        standing = Double.POSITIVE_INFINITY;
        if (prices.repair.refunds()) {
            failureMove = Move.REFUND;
            return prices.of(prices.repair, 0);
        }
        failureMove = Move.REPLACE;
        double replaced = actions.replaces ? replaced(base, weight) : Double.POSITIVE_INFINITY;
        if (!actions.repairs) {
            return replaced;
        }
        DegreeSearch search = repairs[prices.phase];
        double minimal = search.prepare();
        if (states.recurs()) {
            standing = minimal;
            double patched = base + weight * minimal;
            states.store(actions.replaces ? Math.min(patched, (base + weight * replaced) / (1 + weight)) : patched);
        }
        states.aim(states.claimsAfterFailure());
        double repaired = search.least();
        if (states.kind == PricedActions.StateKind.BROWN_PROSCHAN && states.recurs() && search.degree > 0) {
            // Any repair may lead back to this state, so its own cost must be known more closely.
            states.store((base + weight * Math.min(repaired, replaced)) / (1 + weight));
            states.aim(states.claims);
            repaired = search.least();
        }
        if (replaced < repaired * (1 - 1e-12)) {
            return replaced;
        }
        failureMove = search.degree;
        return repaired;
    }

    @Override
    boolean choosesVisits() {
        return visit != null;
    }

    /** A visit may also replace the unit, at the price of degree 1, as a strategy's visit may. */
    @Override
    double atVisit() {
        if (visit == null) {
            return Double.POSITIVE_INFINITY;
        }
        visit.prepare();
        states.aim(states.claims);
        double least = visit.least();
        visitMove = visit.degree;
        if (states.kind == PricedActions.StateKind.KIJIMA_1 || states.kind == PricedActions.StateKind.BATHTUB) {
            double replaced = prices.of(actions.visit(), 1) + states.renewed(states.claims);
            // The new unit's own cost is not yet known while the line of age 0 is computed.
            if (replaced < least * (1 - 1e-12) && states.line > states.firstLine()) {
                visitMove = Move.REPLACE;
                return replaced;
            }
        }
        return least;
    }
}
