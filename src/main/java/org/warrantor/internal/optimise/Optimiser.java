package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.strategy.Strategy;
import org.warrantor.result.BestValue;
import org.warrantor.result.Estimate;
import org.warrantor.result.Optimum;
import org.warrantor.result.SystemMeasures;

/** Optimises one strategy, evaluates the winner afresh, and answers what a person would ask next. */
public final class Optimiser {
    record Found(
            boolean feasible,
            List<BestValue> ranges,
            Optional<Estimate> savingOverMinimalRepair,
            Optional<Estimate> savingOverNoMaintenance,
            boolean noMaintenance,
            int evaluations)
            implements Optimum {}

    /** @param broken the constraints that even the best point breaks */
    private record Winner(Landscape landscape, PricedPoint point, Answer answer, List<Formula> broken) {
        boolean usable() {
            return answer.finite() && broken.isEmpty();
        }
    }

    /** A system's maintenance must save more than this share of the cost to be worth having. */
    private static final double TIE = 1e-6;

    private final Evaluator evaluator;

    public Optimiser(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public Answer optimise(Candidate candidate) {
        Winner winner = winner(candidate, Algorithm.of(evaluator.settings()));
        List<String> notes = new ArrayList<>();
        boolean noMaintenance = false;
        boolean system = candidate.definition().isSystem();
        Winner bare = candidate.maintained() ? withoutMaintenance(candidate) : null;
        int evaluations = bare == null ? 0 : bare.landscape.evaluations();
        if (bare != null && bare.usable()) {
            Figure gain = bare.answer.figures().minus(winner.answer.figures());
            boolean wins = !winner.usable()
                    || gain.value()
                            <= gain.error()
                                    + (system ? TIE * bare.answer.expectedCost().value() : 0);
            noMaintenance = wins && candidate.optimisesMaintenance();
            if (noMaintenance) {
                notes.add("No maintenance costs least: no visit within the ranges pays for itself.");
                boolean reachesIt = winner.usable()
                        && -gain.value() <= gain.error()
                        && winner.answer
                                        .system()
                                        .map(SystemMeasures::expectedMaintenance)
                                        .orElse(winner.answer.costByKind().maintenance())
                                        .value()
                                == 0;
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
        if (winner.landscape.space.size() > 0) {
            Algorithm.of(evaluator.settings()).caveat(winner.landscape.space).ifPresent(notes::add);
        }
        List<BestValue> ranges = winner.usable() ? Sensitivity.of(winner.landscape, winner.point.values) : List.of();
        Optional<Estimate> saving = winner.usable() && !system ? saving(candidate, winner) : Optional.empty();
        Optional<Estimate> overNone = system && winner.usable() && bare != null && bare.answer.finite()
                ? Optional.of(bare.answer.figures().minus(answer.figures()))
                : Optional.empty();
        Found found = new Found(
                winner.broken.isEmpty(),
                ranges,
                saving,
                overNone,
                noMaintenance,
                evaluations + winner.landscape.evaluations());
        Figures figures =
                winner.broken.isEmpty() ? answer.figures() : answer.figures().withheld();
        Optional<String> reason = winner.broken.isEmpty() ? answer.reason() : Optional.of(infeasible(winner));
        return new Answer(
                answer.strategy(),
                answer.parameters(),
                figures,
                reason,
                Optional.empty(),
                Optional.of(found),
                Stream.concat(answer.notes().stream(), notes.stream()).toList());
    }

    private Winner winner(Candidate candidate, Algorithm algorithm) {
        Landscape landscape = new Landscape(candidate, evaluator);
        PricedPoint point = new PricedPoint(new double[0], 0, new double[0]);
        if (landscape.space.size() > 0) {
            landscape.survey();
            point = algorithm.search(landscape, evaluator.settings().seed());
        }
        Case bound = landscape.bound(point.values);
        Answer answer = bound.evaluate(evaluator);
        // A point that met the constraints in the search is not disowned for the noise of a fresh simulation.
        boolean met = landscape.space.size() > 0 && point.violation == 0;
        List<Formula> broken = met || !answer.finite()
                ? List.of()
                : landscape.constraints.broken(bound, answer.figures().totals());
        return new Winner(landscape, point, answer, broken);
    }

    /** By the default algorithm, since another may not apply to the ranges that are left. */
    private @Nullable Winner withoutMaintenance(Candidate candidate) {
        try {
            return winner(candidate.withoutMaintenance(), Algorithm.DEFAULT);
        } catch (BadInput e) {
            return null; // left alone, units reach ages or numbers of claims that the file was not written for
        }
    }

    private Optional<Estimate> saving(Candidate candidate, Winner winner) {
        Definition definition = candidate.definition();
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
        String availability = winner.answer
                .system()
                .map(system -> " and an availability of "
                        + Wording.number(system.availability().value(), 4))
                .orElse("");
        return "No point meets the constraints. The nearest breaks " + broken + ", with about "
                + Wording.number(winner.answer.expectedFailures().value(), 3) + " failures at a cost of about "
                + Wording.number(winner.answer.expectedCost().value(), 3) + availability + ".";
    }
}
