package org.warrantor.internal.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.model.LifeFamily;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.ModelTerm;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Workers;

/**
 * The models that were tried.
 *
 * @param fits by AICc, the best first; never empty
 * @param refusals the models that have no fit
 */
public record ModelSelection(List<Fit> fits, List<Refusal> refusals) {

    public record Refusal(Model model, String reason) {}

    public Fit best() {
        return fits.get(0);
    }

    /** Throws {@link BadInput} if no model can be fitted. */
    public static ModelSelection of(FieldData data, ModelChoice choice, Workers workers) {
        List<Model> models = choice.models(data);
        RepairHistories histories = data.histories();
        HistoryLikelihood ofHistories = histories == null ? null : new HistoryLikelihood(histories);
        Likelihood likelihood = ofHistories == null ? Likelihood.of(data.observations()) : ofHistories.likelihood();
        List<Fit> fits = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        for (Object outcome : workers.map(
                models.size(),
                i -> attempt(likelihood, models.get(i), ofHistories != null && ofHistories.hasRepeats()))) {
            if (outcome instanceof Fit fit) {
                fits.add(fit);
            } else {
                refusals.add((Refusal) outcome);
            }
        }
        if (fits.isEmpty()) {
            throw refusal(data, refusals.get(0), likelihood.failures());
        }

        // Two models may be one and the same at their maxima: rounding must not decide their order.
        // Too few observations leave AICc infinite, and the likelihood alone then ranks.
        double least = fits.stream().mapToDouble(Fit::aicc).min().orElseThrow();
        fits.sort(Comparator.comparingDouble(
                fit -> Math.rint(1e5 * (Double.isFinite(least) ? fit.aicc() - least : -fit.logLikelihood()))));
        return new ModelSelection(fits, refusals);
    }

    /** A fit, or a refusal. */
    private static Object attempt(Likelihood likelihood, Model model, boolean repeats) {
        try {
            if (!model.estimates(ModelTerm.DEGREE) && !model.estimates(ModelTerm.MAINTENANCE_DEGREE)) {
                return Fit.of(likelihood, model, null);
            }
            return model.family() == LifeFamily.EXPONENTIAL
                    ? new Refusal(
                            model, "a constant hazard is the same after any repair, so it has no degree to estimate")
                    : DegreeMaxima.fit(likelihood, model, repeats);
        } catch (NoFit e) {
            return new Refusal(model, e.reason());
        }
    }

    private static BadInput refusal(FieldData data, Refusal first, double failures) {
        Model model = first.model;
        ModelTerm form = model.terms()
                .get(model.family() == LifeFamily.LOGNORMAL || model.family() == LifeFamily.NORMAL ? 1 : 0);
        String cure = failures == 0
                ? "no lifetime can be estimated without a failure, even with --fix; check the column of status"
                : model.estimates(form) && form != ModelTerm.RATE
                        ? "hold a parameter at a value known from like products, such as --fix " + form.word() + "=2"
                        : "hold a parameter with --fix, or try another model";
        return new BadInput(Place.of(data.source().file()), model.name() + ": " + first.reason + "; " + cure);
    }
}
