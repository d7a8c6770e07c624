package org.warrantor.internal.problem;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.internal.warranty.Warranty;

/** Everything that a problem file states. */
public record Definition(
        String name, Units units, Parameters parameters, Subject subject, List<Formula> constraints, Place place) {
    /** What is to be priced: a product with its strategies, or a system. */
    public interface Subject {
        /** One for each result. */
        List<String> names();
    }

    /** A product and how it is serviced. The uncertainty is that of the fit which it comes from, if it does. */
    public record Serviced(
            Product product,
            Warranty warranty,
            Costs costs,
            List<Strategy> strategies,
            @Nullable Uncertainty uncertainty)
            implements Subject {
        @Override
        public List<String> names() {
            List<String> names = new ArrayList<>();
            for (Strategy strategy : strategies) {
                names.add(strategy.name());
            }
            return List.copyOf(names);
        }
    }

    public Definition(
            String name,
            Units units,
            Parameters parameters,
            Product product,
            Warranty warranty,
            Costs costs,
            List<Strategy> strategies,
            List<Formula> constraints,
            Place place) {
        this(name, units, parameters, new Serviced(product, warranty, costs, strategies, null), constraints, place);
    }

    /** Labels for the output; empty where the file gives none. */
    public record Units(String time, String usage, String currency) {}

    /** The strategies' names; a system has one name. */
    public List<String> names() {
        return subject.names();
    }

    public boolean isSystem() {
        return !(subject instanceof Serviced);
    }

    /** Refuses a system, as do the other parts that only a product has. */
    public Product product() {
        return serviced().product;
    }

    public Warranty warranty() {
        return serviced().warranty;
    }

    public Costs costs() {
        return serviced().costs;
    }

    public List<Strategy> strategies() {
        return serviced().strategies;
    }

    /** Null unless the product comes from a fitted file. */
    public @Nullable Uncertainty uncertainty() {
        return subject instanceof Serviced serviced ? serviced.uncertainty : null;
    }

    private Serviced serviced() {
        if (subject instanceof Serviced serviced) {
            return serviced;
        }
        throw new BadInput(place, "this question is about a product and its strategies, but the file has a system");
    }

    public Definition with(String parameter, double value, Place request) {
        return new Definition(name, units, parameters.with(parameter, value, request), subject, constraints, place);
    }

    /** The same problem with one strategy left. */
    public Definition only(String strategy, Place request) {
        int index = names().indexOf(strategy);
        if (index < 0) {
            throw new BadInput(request, Wording.unknown("strategy", strategy, names()));
        }
        Subject one = isSystem()
                ? subject
                : new Serviced(
                        product(), warranty(), costs(), List.of(strategies().get(index)), uncertainty());
        return new Definition(name, units, parameters, one, constraints, place);
    }
}
