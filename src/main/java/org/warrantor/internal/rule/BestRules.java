package org.warrantor.internal.rule;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Range;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.result.Estimate;

/** Answers {@code best-rule}: the bound, the rule behind it, and a workshop rule. */
public final class BestRules {
    public static final String NAME = "best rule";

    private static final String WORKSHOP = "workshop rule";
    /** The words of a workshop rule, which a parameter of the same name would hide. */
    private static final List<String> WORDS = List.of("age", "usageRate", "minimal", "perfect", "replace");

    private final Evaluator evaluator;

    public BestRules(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Throws {@link BadInput} with the reason if there is no best rule to compute. */
    public SolvedRule solve(Definition problem) {
        Scenario scenario = PricedActions.scenario(problem);
        LeastCost bound = LeastCost.of(
                new PricedActions(scenario.statedPlan()), evaluator.settings().precision(), evaluator.progress());
        Plan plan = bound.actions().plan;
        RuleMaps maps = new RuleMaps(bound);
        List<String> notes = RuleNotes.of(bound.actions());
        for (Range range : scenario.ranges()) {
            notes.add("The range " + Wording.quoted(range.name()) + " is held at its value of "
                    + Wording.number(range.value())
                    + ", since more than a strategy depends on it; change it with --set or --over.");
        }
        Set<String> names =
                problem.parameters().named(new double[plan.slotsAt(0).length]).keySet();
        SolvedRule.PricedWorkshopRule workshop = null;
        if (!Collections.disjoint(names, WORDS)) {
            notes.add("There is no workshop rule, since a parameter hides one of its words: " + String.join(", ", WORDS)
                    + ".");
        } else if (maps.typical == null) {
            notes.add("There is no workshop rule, since a typical customer has no cover.");
        } else {
            try {
                workshop = workshop(problem, bound, Workshop.derive(bound, maps, maps.typical));
            } catch (Budget.Exceeded e) {
                notes.add("There is no workshop rule, since its cost cannot be computed within the limit on work.");
            }
        }
        evaluator.progress().finishedResult();
        return new SolvedRule(
                plan.parameters(),
                bound.cost(),
                bound.precisionReached(),
                maps,
                Optional.ofNullable(workshop),
                List.copyOf(notes));
    }

    private SolvedRule.PricedWorkshopRule workshop(Definition problem, LeastCost bound, Draft draft) {
        String name = WORKSHOP;
        for (int number = 2; problem.names().contains(name); number++) {
            name = WORKSHOP + " " + number;
        }

        Instructions instructions = Instructions.of(draft, name, problem.place());
        Figure cost =
                bound.price(draft, new Scenario(problem, instructions.strategy()).statedPlan(), evaluator.progress());
        return new SolvedRule.PricedWorkshopRule(instructions, cost, gap(cost, bound.cost()));
    }

    public static Figure gap(Estimate cost, Estimate least) {
        return new Figure(cost.value() - least.value(), cost.error() + least.error());
    }
}
