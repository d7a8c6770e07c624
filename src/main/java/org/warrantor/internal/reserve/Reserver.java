package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.result.Reserve;

/**
 * Sizes the reserve for a fleet. The mean and the schedule come from a {@link CostCurve}, the shape of the law from {@link
 * Chance}, and the uncertainty of a fitted product from a {@link FitSweep}.
 */
public final class Reserver {
    public static final double DEFAULT_CONFIDENCE = 0.95;
    public static final Domain CONFIDENCE = Domain.between(0.5, 0.9999);

    /** With fewer failures, a normal law for the estimates is a rough guide. */
    static final int FEW_FAILURES = 10;

    private record Outcome(Sized amounts, Total law, boolean precisionReached) {}

    private final Evaluator evaluator;
    private final Fleet fleet;
    private final double confidence;
    private final Reserve.@Nullable Period period;

    /** @param period of the schedule; null to choose one */
    public Reserver(Evaluator evaluator, Fleet fleet, double confidence, Reserve.@Nullable Period period) {
        this.evaluator = evaluator;
        this.fleet = fleet;
        this.confidence = confidence;
        this.period = period;
    }

    public Reserve reserve(Candidate candidate) {
        Case unit = candidate.stated();
        boolean discounts = unit.histories().discountRate() != 0;
        Definition problem = candidate.definition();
        Map<String, Double> parameters = problem.parameters().named(unit.slots());
        Uncertainty uncertainty = problem.uncertainty();
        double year = CalendarUnit.factor(
                "year",
                period == null
                        ? problem.units().time()
                        : Fleet.unitOfAges(problem).word());
        if (unit.infinite()) {
            Answer answer = unit.evaluate(evaluator);
            Sized infinite = Sized.sure(new Figure(Double.POSITIVE_INFINITY, Double.NaN));
            return new Reserved(
                    candidate.name(),
                    parameters,
                    answer.method(),
                    answer.reason(),
                    true,
                    fleet.units(),
                    confidence,
                    uncertainty != null,
                    infinite,
                    infinite,
                    "",
                    List.of(),
                    List.of(),
                    Histogram.at(0));
        }
        FittedCases product = uncertainty == null ? null : new FittedCases(candidate, uncertainty, parameters);
        double cover = unit.times(1)[0];
        Schedule schedule = Schedule.of(cover > fleet.ages[0] ? cover - fleet.ages[0] : cover, year, period);
        CostCurve curve = CostCurve.of(unit, fleet, schedule.ends(), evaluator);
        CostCurve plainCurve = discounts ? CostCurve.of(unit.undiscounted(), fleet, schedule.ends(), evaluator) : curve;
        Outcome outcome = size(unit, curve, product, true);
        Outcome plain = discounts ? size(unit.undiscounted(), plainCurve, product, false) : outcome;
        List<String> notes = new ArrayList<>(product == null ? List.of() : product.notes());
        if (uncertainty != null) {
            notes.addAll(cautions(
                    uncertainty.failures(),
                    Double.isInfinite(outcome.amounts.expectedShortfall().value())));
        }
        if (outcome.amounts.expectedCost().value() == 0) {
            notes.add(
                    curve.simulated()
                            ? "No simulated unit had a cost still to come. A cost too rare to be drawn would be missed."
                            : "These units have no cost still to come.");
        }
        evaluator.progress().finishedResult();
        return new Reserved(
                candidate.name(),
                parameters,
                curve.method,
                Optional.empty(),
                curve.precisionReached && outcome.precisionReached,
                fleet.units(),
                confidence,
                product != null,
                outcome.amounts,
                plain.amounts,
                schedule.period(),
                schedule.payments(fleet, plainCurve, curve),
                List.copyOf(notes),
                outcome.law);
    }

    static List<String> cautions(double failures, boolean unbounded) {
        List<String> notes = new ArrayList<>();
        if (failures < FEW_FAILURES) {
            notes.add(
                    "The fit rests on " + Wording.number(failures) + (failures == 1 ? " failure" : " failures")
                            + ", so the confidence level is approximate, and the choice of the law may matter more than any figure here.");
        }
        if (unbounded) {
            notes.add("Some parameters that the data allow give a cost without bound, so the standard deviation and the"
                    + " expected shortfall are infinite.");
        }
        return notes;
    }

    private Outcome size(Case unit, CostCurve curve, @Nullable FittedCases product, boolean discounted) {
        Figure mean = curve.toCome(fleet);
        if (mean.value() == 0) {
            return new Outcome(Sized.sure(mean), Histogram.at(0), true);
        }
        Chance chance = new Chance(unit, fleet, curve, confidence, evaluator);
        Histogram law = chance.law();
        Sized plugIn = chance.sized(law);
        if (product == null || product.sure()) {
            return new Outcome(plugIn, law, chance.precisionReached());
        }
        FitSweep sweep = product.sweep(chance.bands, discounted, curve.simulated(), evaluator);
        List<Histogram> anchors = product.anchors(sweep, chance, discounted, evaluator.workers());
        Prediction prediction = new Prediction(
                new Mixture(law, anchors, sweep.ratios(0, false)), new Mixture(law, anchors, sweep.ratios(0, true)));
        return new Outcome(
                Sized.mixed(plugIn, prediction, confidence, sweep.unbounded(0)),
                prediction.law(),
                chance.precisionReached());
    }
}
