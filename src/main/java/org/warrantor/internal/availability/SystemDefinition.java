package org.warrantor.internal.availability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.problem.Definition;

/**
 * A system with its cover and prices, as a file states them.
 *
 * @param period infinite for the long run
 */
public record SystemDefinition(
        SystemModel.Stated model,
        Formula period,
        Formula usageLimit,
        Map<Price, Formula> prices,
        Formula discountRate,
        Formula variation,
        Place place)
        implements Definition.Subject {
    /** What a system is called where a product has the name of a strategy. */
    public static final String NAME = "system";

    @Override
    public List<String> names() {
        return List.of(NAME);
    }

    Terms terms(double[] slots) {
        Map<Price, Double> amounts = new EnumMap<>(Price.class);
        for (Map.Entry<Price, Formula> price : prices.entrySet()) {
            amounts.put(price.getKey(), price.getValue().value(slots));
        }
        Terms terms = new Terms(
                period.value(slots),
                usageLimit.value(slots),
                amounts,
                discountRate.value(slots),
                variation.value(slots));
        if (terms.longRun() && terms.discountRate() > 0) {
            throw discountRate.fault(
                    "has no meaning in the long run, whose cost is per unit of time; remove it, or add a warranty",
                    slots);
        }
        return terms;
    }

    List<@Nullable Formula> formulas() {
        List<@Nullable Formula> formulas = new ArrayList<>(prices.values());
        Collections.addAll(formulas, period, usageLimit, discountRate, variation);
        model.addFormulas(formulas);
        return formulas;
    }

    SystemDefinition withoutMaintenance() {
        return new SystemDefinition(
                model.withoutMaintenance(), period, usageLimit, prices, discountRate, variation, place);
    }
}
