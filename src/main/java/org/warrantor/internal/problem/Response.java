package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;

/** What a failure or a visit leads to: a settlement, or a choice among settlements. */
public sealed interface Response permits Settlement, Response.Choice {
    Settlement settle(double[] variables);

    void addSettlements(List<Settlement> settlements);

    /** Adds the expressions whose changes mark a kink or a jump in the cost or the effect. */
    void addSwitches(List<Expression> switches);

    /** The variables that are read; see {@link Expression#mask}. */
    int mask();

    default List<Settlement> settlements() {
        List<Settlement> settlements = new ArrayList<>(2);
        addSettlements(settlements);
        return settlements;
    }

    record Choice(Formula condition, Response then, Response otherwise) implements Response {
        @Override
        public Settlement settle(double[] variables) {
            return (condition.value(variables) != 0 ? then : otherwise).settle(variables);
        }

        @Override
        public void addSettlements(List<Settlement> settlements) {
            then.addSettlements(settlements);
            otherwise.addSettlements(settlements);
        }

        @Override
        public void addSwitches(List<Expression> switches) {
            condition.expression().addSwitches(switches);
            then.addSwitches(switches);
            otherwise.addSwitches(switches);
        }

        @Override
        public int mask() {
            return condition.mask() | then.mask() | otherwise.mask();
        }
    }
}
