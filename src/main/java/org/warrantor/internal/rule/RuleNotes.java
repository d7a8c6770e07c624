package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.warranty.Slots;

/** What a reader must know before setting the best rule's cost against a strategy's. */
final class RuleNotes {
    private RuleNotes() {}

    static List<String> of(PricedActions actions) {
        Definition problem = actions.plan.scenario().definition();
        List<String> notes = new ArrayList<>();
        if (!problem.constraints().isEmpty()) {
            notes.add("The best rule ignores the constraints, so no strategy that meets them may come near it.");
        }
        for (Strategy strategy : problem.strategies()) {
            if (ownsCost(strategy)) {
                notes.add("The strategy " + Wording.quoted(strategy.name())
                        + " has maintenance with a cost of its own. The best rule knows only"
                        + " costs.maintenance, so that strategy may cost less than it.");
            }
        }
        if (actions.visits && tinyVisitsAreFree(actions)) {
            notes.add(
                    "A visit of a tiny degree costs next to nothing, so the best rule may service a unit without pause;"
                            + " if a visit has a fixed cost, add it to costs.maintenance.");
        }
        return notes;
    }

    static boolean ownsCost(Strategy strategy) {
        for (Maintenance entry : strategy.maintenance()) {
            if (entry.cost() != null) {
                return true;
            }
        }
        return false;
    }

    private static boolean tinyVisitsAreFree(PricedActions actions) {
        double rate = actions.plan.typicalRate();
        double half = actions.plan.cover().length(rate) / 2;
        double[] variables = Slots.moment(half, half, half, rate, 0);
        variables[Slots.DEGREE] = 1;
        double whole = actions.visit().paid(variables);
        variables[Slots.DEGREE] = 1e-7;
        return actions.visit().paid(variables) <= 1e-6 * whole;
    }
}
