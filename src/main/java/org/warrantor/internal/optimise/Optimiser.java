package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.result.BestValue;
import org.warrantor.result.Estimate;
import org.warrantor.result.Optimum;

/** Optimises one strategy, evaluates the winner afresh, and answers what a person would ask next. */
public final class Optimiser {
    record Found(
            boolean feasible,
            List<BestValue> ranges,
            Optional<Estimate> savingOverMinimalRepair,
            boolean noMaintenance,
            int evaluations)
            implements Optimum {}

    /** @param broken the constraints that even the best point breaks */
    private record Winner(Landscape landscape, Point point, Plan plan, Answer answer, List<Formula> broken) {
        boolean usable() {
            return answer.finite() && broken.isEmpty();
        }
    }

    private final Evaluator evaluator;

    public Optimiser(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public Answer optimise(Scenario scenario) {
        Winner winner = winner(scenario);
        List<String> notes = new ArrayList<>();
        boolean noMaintenance = false;
        Winner bare = scenario.strategy().maintenance().isEmpty() ? null : withoutMaintenance(scenario);
        int evaluations = bare == null ? 0 : bare.landscape.evaluations();
        if (bare != null && bare.usable()) {
            Figure gain = bare.answer.figures().minus(winner.answer.figures());
            boolean wins = !winner.usable() || gain.value() <= gain.error();
            noMaintenance = wins && scenario.optimisesMaintenance();
            if (noMaintenance) {
                notes.add("No maintenance costs least: no visit within the ranges pays for itself.");
                boolean reachesIt = winner.usable()
                        && -gain.value() <= gain.error()
                        && winner.answer.costByKind().maintenance().value() == 0;
                evaluations = reachesIt ? evaluations : winner.landscape.evaluations();
                winner = reachesIt ? winner : bare;
            } else if (wins && winner.usable() && gain.value() < -2 * gain.error()) {
                notes.add(
                        "The maintenance has no range to optimise, so it stays; with no maintenance the cost would be "
                                + Wording.number(bare.answer.expectedCost().value(), 3) + ".");
            }
        }
        Answer answer = winner.answer;
        if (winner.landscape.simulated() && winner.usable() && answer.figures().sample() == null) {
            notes.add(
                    "The search was simulated. The figures are exact for these values, but other values may cost about "
                            + Wording.number(100 * evaluator.settings().simulationPrecision(), 2) + " % less.");
        }
        List<BestValue> ranges = winner.usable() ? Sensitivity.of(winner.landscape, winner.point.values) : List.of();
        Optional<Estimate> saving = winner.usable() ? saving(winner) : Optional.empty();
        Found found = new Found(
                winner.broken.isEmpty(), ranges, saving, noMaintenance, evaluations + winner.landscape.evaluations());
        Figures figures = winner.broken.isEmpty() ? answer.figures() : Figures.none(answer.method(), Double.NaN);
        Optional<String> reason = winner.broken.isEmpty() ? answer.reason() : Optional.of(infeasible(winner));
        return new Answer(
                answer.strategy(),
                answer.parameters(),
                figures,
                reason,
                Optional.empty(),
                Optional.of(found),
                List.copyOf(notes));
    }

    private Winner winner(Scenario scenario) {
        Landscape landscape = new Landscape(scenario, evaluator);
        Point point = new Point(new double[0], 0, new double[0]);
        if (landscape.space.size() > 0) {
            landscape.survey();
            point = Search.least(landscape);
        }
        Plan plan = landscape.plan(point.values);
        Answer answer = evaluator.evaluate(plan);
        // A point that met the constraints in the search is not disowned for the noise of a fresh simulation.
        boolean met = landscape.space.size() > 0 && point.violation == 0;
        List<Formula> broken = met || !answer.finite()
                ? List.of()
                : landscape.constraints.broken(
                        plan, answer.figures().cost(), answer.figures().failures());
        return new Winner(landscape, point, plan, answer, broken);
    }

    private @Nullable Winner withoutMaintenance(Scenario scenario) {
        try {
            return winner(
                    new Scenario(scenario.definition(), scenario.strategy().withoutMaintenance()));
        } catch (BadInput e) {
            return null; // left alone, units reach ages or numbers of claims that the file was not written for
        }
    }

    private Optional<Estimate> saving(Winner winner) {
        Definition definition = winner.plan.scenario().definition();
        try {
            for (int i = 0; i < winner.point.values.length; i++) {
                definition = definition.with(
                        winner.landscape.space.ranges.get(i).name(), winner.point.values[i], definition.place());
            }
            Answer minimal = evaluator.evaluate(
                    new Scenario(definition, Strategy.minimalRepair(definition.place())).statedPlan());
            return minimal.finite() ? Optional.of(minimal.figures().minus(winner.answer.figures())) : Optional.empty();
        } catch (BadInput e) {
            return Optional.empty(); // the problem gives minimal repair no cost, or does not allow it
        }
    }

    private static String infeasible(Winner winner) {
        StringJoiner broken = new StringJoiner(" and ");
        winner.broken.forEach(constraint -> broken.add(Wording.quoted(constraint.text())));
        return "No point meets the constraints. The nearest breaks " + broken + ", with about "
                + Wording.number(winner.answer.expectedFailures().value(), 3) + " failures at a cost of about "
                + Wording.number(winner.answer.expectedCost().value(), 3) + ".";
    }
}
