package org.warrantor.internal.evaluate;

import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.recursion.VisitCount;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Histories;
import org.warrantor.internal.evaluate.simulation.Sales;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.problem.Plan;
import org.warrantor.result.Curve;

/** A product under one strategy, at one value of each parameter. */
public record ProductCase(Plan plan) implements Case {
    @Override
    public double[] slots() {
        return plan.slotsAt(0);
    }

    @Override
    public Answer evaluate(Evaluator evaluator) {
        return evaluator.evaluate(plan);
    }

    @Override
    public Answer evaluateCached(Evaluator evaluator) {
        return evaluator.evaluateCached(plan);
    }

    @Override
    public double[] times(int points) {
        return Curves.times(plan, points);
    }

    @Override
    public Curve curve(Evaluator evaluator, double[] times) {
        return Curves.draw(evaluator, plan, times);
    }

    @Override
    public boolean infinite() {
        return Divergence.reason(plan).isPresent();
    }

    @Override
    public double visits() {
        return VisitCount.of(plan);
    }

    @Override
    public boolean triesDeterministic(Evaluator evaluator) {
        return evaluator.triesDeterministic(plan);
    }

    @Override
    public Totals brief(Evaluator evaluator, double tolerance, boolean careful, Budget budget) {
        double[] brief = new Deterministic(plan, evaluator.cache()).brief(Resolution.of(tolerance, careful), budget);
        return new Totals(
                new Figure(brief[1], tolerance / 2 * brief[1]), new Figure(brief[0], tolerance / 2 * brief[0]));
    }

    @Override
    public long effort(double tolerance, Budget budget, Evaluator evaluator) {
        new Deterministic(plan, null).brief(Resolution.of(tolerance, false), budget);
        return budget.spent();
    }

    @Override
    public void refuseIfDeterministicOnly(Evaluator evaluator) {
        evaluator.refuseIfDeterministicOnly(plan, Evaluator.OUT_OF_REACH);
    }

    @Override
    public Experiment experiment() {
        return new Sales(plan, 0);
    }

    @Override
    public Histories histories() {
        return Histories.of(plan);
    }

    @Override
    public Case upTo(double time) {
        return new ProductCase(plan.upTo(time));
    }

    @Override
    public Case undiscounted() {
        return new ProductCase(plan.undiscounted());
    }

    @Override
    public @Nullable Figures deterministic(Evaluator evaluator) {
        return evaluator.deterministic(plan, evaluator.settings().deterministicPrecision(), null);
    }
}
