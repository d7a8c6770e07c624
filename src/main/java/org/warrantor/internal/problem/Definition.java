package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.warranty.Warranty;

/** Everything that a problem file states. */
public record Definition(
        String name,
        Units units,
        Parameters parameters,
        Product product,
        Warranty warranty,
        Costs costs,
        List<Strategy> strategies,
        List<Formula> constraints,
        Place place) {

    /** Labels for the output; empty where the file gives none. */
    public record Units(String time, String usage, String currency) {}

    public Definition with(String parameter, double value, Place request) {
        return new Definition(
                name,
                units,
                parameters.with(parameter, value, request),
                product,
                warranty,
                costs,
                strategies,
                constraints,
                place);
    }

    /** The same problem with one strategy left. */
    public Definition only(String strategy, Place request) {
        List<String> names = new ArrayList<>();
        for (Strategy candidate : strategies) {
            if (candidate.name().equals(strategy)) {
                return new Definition(
                        name, units, parameters, product, warranty, costs, List.of(candidate), constraints, place);
            }
            names.add(candidate.name());
        }
        throw new BadInput(request, Wording.unknown("strategy", strategy, names));
    }
}
