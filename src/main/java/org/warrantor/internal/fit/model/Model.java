package org.warrantor.internal.fit.model;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Law;

/**
 * A model before it has values.
 *
 * @param repairs null if only first failures are modelled
 * @param terms the family's own, and then any others; arrays of values follow this order
 * @param held the terms that are not estimated
 */
public record Model(
        LifeFamily family, @Nullable RepairFamily repairs, List<ModelTerm> terms, Map<ModelTerm, Double> held) {
    public static Model of(LifeFamily family) {
        return new Model(family, null, family.terms(), Map.of());
    }

    /** With one more term to estimate. */
    public Model with(ModelTerm term) {
        List<ModelTerm> more = new ArrayList<>(terms);
        more.add(term);
        return has(term) ? this : new Model(family, repairs, List.copyOf(more), held);
    }

    public Model holding(ModelTerm term, double value) {
        Map<ModelTerm, Double> more = new EnumMap<>(ModelTerm.class);
        more.putAll(held);
        more.put(term, value);
        return new Model(family, repairs, with(term).terms, more);
    }

    public boolean has(ModelTerm term) {
        return terms.contains(term);
    }

    public boolean estimates(ModelTerm term) {
        return has(term) && !held.containsKey(term);
    }

    public double value(ModelTerm term, double[] values, double otherwise) {
        int index = terms.indexOf(term);
        return index < 0 ? otherwise : values[index];
    }

    /** Of a new unit's first failure; at the median usage rate, if that matters. */
    public Law law(double[] values) {
        double fraction = value(ModelTerm.FRACTION, values, 1);
        return fraction < 1 ? new LimitedFailurePopulation(fraction, family.law(values)) : family.law(values);
    }

    /** Such as "weibull", "weibull with fraction" or "gamma, kijima2". */
    public String name() {
        return family.word()
                + (has(ModelTerm.FRACTION) ? " with fraction" : "")
                + (repairs == null ? "" : ", " + repairs.word());
    }
}
