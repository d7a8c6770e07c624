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
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Uncertainty;
import org.warrantor.result.Reserve;

/**
 * Sizes the reserve for a fleet. The mean and the schedule come from a {@link CostCurve}, the shape of the law from a {@link
 * SampledFleetCost}, and the uncertainty of a fitted product from {@link FittedCases}.
 */
public final class Reserver {
    public static final double DEFAULT_CONFIDENCE = 0.95;
    public static final Domain CONFIDENCE = Domain.between(0.5, 0.9999);

    /** A quantile with a larger relative error falls short: its cost changes too abruptly with the fitted parameters. */
    private static final double VAGUE = 0.1;

    private record FleetCost(ReserveAmounts amounts, AggregateLaw law, boolean precisionReached) {}

    private final Evaluator evaluator;
    private final Fleet fleet;
    private final double confidence;
    private final Reserve.@Nullable PaymentPeriod paymentsBy;

    /** @param paymentsBy null to suit the cover */
    public Reserver(Evaluator evaluator, Fleet fleet, double confidence, Reserve.@Nullable PaymentPeriod paymentsBy) {
        this.evaluator = evaluator;
        this.fleet = fleet;
        this.confidence = confidence;
        this.paymentsBy = paymentsBy;
    }

    /** The notices stand first among the reserve's notes. */
    public Reserve reserve(Candidate candidate, List<String> notices) {
        Case unit = candidate.stated();
        boolean discounts = unit.histories().discountRate() != 0;
        Definition problem = candidate.definition();
        Map<String, Double> parameters = problem.parameters().named(unit.slots());
        if (unit.infinite()) {
            return infinite(candidate, parameters, unit.evaluate(evaluator), notices);
        }
        Uncertainty uncertainty = problem.uncertainty();
        FittedCases product = uncertainty == null ? null : new FittedCases(candidate, uncertainty, parameters);
        PaymentSchedule schedule = PaymentSchedule.of(problem, unit.times(1)[0], fleet, paymentsBy);
        CostCurve curve = CostCurve.of(unit, fleet, schedule.ends(), evaluator);
        CostCurve plainCurve = discounts ? CostCurve.of(unit.undiscounted(), fleet, schedule.ends(), evaluator) : curve;
        FleetCost cost = size(unit, curve, product, true);
        FleetCost plain = discounts ? size(unit.undiscounted(), plainCurve, product, false) : cost;
        List<String> notes = new ArrayList<>(notices);
        notes.addAll(product == null ? List.of() : product.notes());
        notes.addAll(RiskNotes.onAmounts(cost.amounts));
        if (cost.amounts.expectedCost().value() == 0) {
            notes.add(
                    curve.simulated()
                            ? "No simulated unit had a cost still to come. A cost too rare to be drawn would be missed."
                            : "These units have no cost still to come.");
        }
        evaluator.progress().finishedResult();
        return new FleetReserve(
                candidate.name(),
                parameters,
                curve.method,
                Optional.empty(),
                curve.precisionReached && cost.precisionReached,
                fleet.units(),
                confidence,
                product != null,
                cost.amounts,
                plain.amounts,
                Optional.ofNullable(schedule.period()),
                schedule.payments(fleet, plainCurve, curve),
                List.copyOf(notes),
                new CostDistribution(cost.law, 1));
    }

    private Reserve infinite(Candidate candidate, Map<String, Double> parameters, Answer answer, List<String> notices) {
        ReserveAmounts infinite = ReserveAmounts.sure(ReserveAmounts.INFINITE);
        return new FleetReserve(
                candidate.name(),
                parameters,
                answer.method(),
                answer.reason(),
                true,
                fleet.units(),
                confidence,
                candidate.definition().uncertainty() != null,
                infinite,
                infinite,
                Optional.empty(),
                List.of(),
                List.copyOf(notices),
                new CostDistribution(Histogram.at(0), 1));
    }

    private FleetCost size(Case unit, CostCurve curve, @Nullable FittedCases product, boolean discounted) {
        Figure mean = curve.toCome(fleet);
        if (mean.value() == 0) {
            return new FleetCost(ReserveAmounts.sure(mean), Histogram.at(0), true);
        }
        SampledFleetCost sampled = new SampledFleetCost(unit, fleet, curve, confidence, evaluator);
        Histogram law = sampled.law();
        ReserveAmounts plugIn = sampled.amounts(law);
        if (product == null || product.sure()) {
            return new FleetCost(plugIn, law, sampled.precisionReached());
        }
        PredictiveLaw predictive = product.predictive(sampled, law, discounted, curve.simulated(), evaluator);
        ReserveAmounts amounts = predictive.amounts(plugIn, confidence);
        boolean vague = amounts.quantile().error()
                > law.grid().lattice() + VAGUE * amounts.quantile().value();
        return new FleetCost(amounts, predictive.law(), sampled.precisionReached() && !vague);
    }
}
