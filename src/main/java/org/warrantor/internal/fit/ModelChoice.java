package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;

/**
 * Which models to try.
 *
 * @param family null for all that have the held terms
 * @param repairs null for all, if the data are repair histories
 * @param fraction true to give every family a fraction of units that ever fail
 */
public record ModelChoice(
        @Nullable LifeFamily family, @Nullable RepairFamily repairs, boolean fraction, Map<ModelTerm, Double> held) {
    public static final ModelChoice ALL = new ModelChoice(null, null, false, Map.of());

    private static final Place FIX = Place.of("--fix");

    List<Model> models(FieldData data) {
        RepairHistories histories = data.histories();
        boolean limited = fraction || held.containsKey(ModelTerm.FRACTION);
        if (histories == null ? repairs != null : limited) {
            throw histories == null
                    ? new BadInput(
                            Place.of("--repair-model"),
                            "needs repair histories, with a column that names each unit, but this file was read as "
                                    + data.source().layout().word())
                    : new BadInput(
                            Place.of(fraction ? "--fraction" : "--fix"),
                            "a fraction is fitted to first failures only, and this file holds repair histories");
        }
        boolean maintained = histories != null && histories.count(RepairHistories.Event.PREVENTIVE) > 0;
        List<Model> models = new ArrayList<>();
        for (LifeFamily each : family == null ? List.of(LifeFamily.values()) : List.of(family)) {
            if (histories == null) {
                models.add(limited ? Model.of(each).with(ModelTerm.FRACTION) : Model.of(each));
                continue;
            }
            for (RepairFamily effect : repairs == null ? List.of(RepairFamily.values()) : List.of(repairs)) {
                // A constant hazard is the same at any virtual age, so the degrees leave no trace in it.
                if (each != LifeFamily.EXPONENTIAL
                        || repairs != null
                        || effect == RepairFamily.MINIMAL
                        || effect == RepairFamily.QUASI_RENEWAL) {
                    models.add(repaired(each, effect, maintained));
                }
            }
        }
        for (Map.Entry<ModelTerm, Double> entry : held.entrySet()) {
            if (entry.getKey().isOfUsage()
                    ? data.seenRates().count() == 0
                    : !hold(models, entry.getKey(), entry.getValue())) {
                throw new BadInput(
                        FIX,
                        Wording.quoted(entry.getKey().word()) + " is not a parameter that is estimated here; "
                                + (entry.getKey().isOfUsage()
                                        ? "it needs a column of odometer readings"
                                        : "those are: " + names(models)));
            }
        }
        return models;
    }

    /** Beside a minimal or a perfect repair, a preventive action renews. */
    private Model repaired(LifeFamily each, RepairFamily effect, boolean maintained) {
        Model model = new Model(each, effect, each.terms(), Map.of());
        if (effect == RepairFamily.QUASI_RENEWAL) {
            return model.with(ModelTerm.RATIO);
        }
        model = effect.isKijima()
                ? model.with(ModelTerm.DEGREE)
                : model.holding(ModelTerm.DEGREE, effect == RepairFamily.MINIMAL ? 0 : 1);
        if (!maintained) {
            return model;
        }
        return effect.isKijima() || held.containsKey(ModelTerm.MAINTENANCE_DEGREE)
                ? model.with(ModelTerm.MAINTENANCE_DEGREE)
                : model.holding(ModelTerm.MAINTENANCE_DEGREE, 1);
    }

    /** Keeps the models that estimate the term, and holds it in them. False, with no change, if there is none. */
    private static boolean hold(List<Model> models, ModelTerm term, double value) {
        List<Model> kept = new ArrayList<>();
        for (Model model : models) {
            if (model.estimates(term)) {
                kept.add(model.holding(term, value));
            }
        }
        if (!kept.isEmpty()) {
            models.clear();
            models.addAll(kept);
        }
        return !kept.isEmpty();
    }

    private static String names(List<Model> models) {
        Set<String> names = new LinkedHashSet<>();
        for (Model model : models) {
            model.terms().stream().filter(model::estimates).forEach(term -> names.add(term.word()));
        }
        return names.isEmpty() ? "none" : String.join(", ", names);
    }
}
