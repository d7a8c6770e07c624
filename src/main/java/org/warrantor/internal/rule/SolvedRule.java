package org.warrantor.internal.rule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.result.BestRule;

/** The engine's {@link BestRule}. */
public record SolvedRule(
        Map<String, Double> parameters,
        Figure expectedCost,
        boolean precisionReached,

        RuleMaps maps,
        Optional<PricedWorkshopRule> workshop,
        List<String> notes)
        implements BestRule {
    public record PricedWorkshopRule(Instructions instructions, Figure expectedCost, Figure gap)
            implements WorkshopRule {
        @Override
        public String yaml() {
            return instructions.yaml();
        }
    }

    @Override
    public List<Decision> decisions() {
        return maps.decisions();
    }

    @Override
    public Optional<WorkshopRule> workshopRule() {
        return workshop.map(rule -> rule);
    }
}
