package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Range;
import org.warrantor.result.Estimate;

/**
 * The best rule's cost, for the strategies of one problem. A range that the product, the warranty or a cost depends on
 * is held where each strategy's search left it, or the two would not be about the same problem.
 */
public final class BestRuleCosts {
    private final Definition problem;
    private final Evaluator evaluator;
    private final List<String> notes;
    private final Map<List<Double>, Optional<Estimate>> known = new HashMap<>();

    /** The notes are told what qualifies the cost, or why there is none. */
    public BestRuleCosts(Definition problem, Evaluator evaluator, List<String> notes) {
        this.problem = problem;
        this.evaluator = evaluator;
        this.notes = notes;
    }

    public Optional<Estimate> at(Map<String, Double> parameters) {
        List<Double> key = new ArrayList<>();
        try {
            Definition fixed = problem;
            for (Range range : PricedActions.scenario(problem).ranges()) {
                Double value = parameters.get(range.name());
                fixed = value == null ? fixed : fixed.with(range.name(), value, problem.place());
                key.add(value == null ? range.value() : value);
                note("More than a strategy depends on the range " + Wording.quoted(range.name())
                        + ", so each strategy is set against the best rule at its own value of it.");
            }
            if (!known.containsKey(key)) {
                known.put(key, Optional.empty());
                // A gap needs no more digits than the default gives, and each further one takes tens of times the work.
                LeastCost bound = LeastCost.of(
                        new PricedActions(PricedActions.scenario(fixed).statedPlan()),
                        Math.max(
                                LeastCost.DEFAULT_PRECISION,
                                evaluator.settings().precision()),
                        evaluator.progress());
                RuleNotes.of(bound.actions()).forEach(this::note);
                known.put(key, Optional.of(bound.cost()));
            }
            return known.getOrDefault(key, Optional.empty());
        } catch (BadInput e) {
            note(
                    e.reason().startsWith(PricedActions.REFUSAL)
                            ? "T" + e.reason().substring(1) + "."
                            : "The best rule cannot be computed: " + e.getMessage() + ".");
            return Optional.empty();
        }
    }

    private void note(String text) {
        if (!notes.contains(text)) {
            notes.add(text);
        }
    }
}
