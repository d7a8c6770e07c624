package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.lifetime.Spread;
import org.warrantor.result.BestRule;

/** The best rule's maps: a typical customer's, which is kept, and those of other usage rates, which are drawn when asked for. */
public final class RuleMaps {
    private static final double[] QUANTILES = {0.05, 0.25, 0.5, 0.75, 0.95};
    private static final int MOST_RATES = 12;

    private final LeastCost bound;
    /** Null if a typical customer has no cover. */
    final @Nullable RuleMap typical;

    RuleMaps(LeastCost bound) {
        this.bound = bound;
        typical = draw(bound.actions().plan.typicalRate());
    }

    /** Null if a customer with this rate has no cover. */
    @Nullable
    RuleMap draw(double rate) {
        CustomerProblem customer = CustomerProblem.of(bound.actions(), rate);
        return customer.horizon() == 0
                ? null
                : new RuleMap(
                        customer,
                        bound.mostClaims(),
                        Math.max(40, bound.typical().steps() / 3));
    }

    /** A typical customer's rule for a unit with no claim and no earlier repair, by time and then by age. */
    public List<BestRule.Decision> plain() {
        return typical == null ? List.of() : List.copyOf(typical.entries(true));
    }

    List<BestRule.Decision> decisions() {
        List<BestRule.Decision> decisions = new ArrayList<>();
        for (double rate : rates()) {
            RuleMap map = rate == bound.actions().plan.typicalRate() ? typical : draw(rate);
            decisions.addAll(map == null ? List.of() : map.entries(false));
        }
        return Collections.unmodifiableList(decisions);
    }

    /** Every rate if there are few, and otherwise five quantiles. */
    private Set<Double> rates() {
        Rates rates = bound.actions().plan.rates();
        if (rates == null) {
            return Set.of(bound.actions().plan.typicalRate());
        }
        Set<Double> chosen = new TreeSet<>();
        for (Rates.Part part : rates.parts()) {
            if (part.spread() instanceof Spread.Point point && rates.parts().size() <= MOST_RATES) {
                chosen.add(point.rate());
            }
        }
        for (int i = chosen.isEmpty() ? 0 : QUANTILES.length; i < QUANTILES.length; i++) {
            chosen.add(rates.quantile(QUANTILES[i]));
        }
        return chosen;
    }
}
