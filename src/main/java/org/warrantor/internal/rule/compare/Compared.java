package org.warrantor.internal.rule.compare;

import java.util.Optional;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.result.Comparison;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Standing;

/**
 * The engine's {@link Comparison.Entry}.
 *
 * @param excess its cost less that of the strategy that ranks first, with the error of the difference
 */
public record Compared(
        Evaluation evaluation,
        Optional<Estimate> risk,
        Optional<Estimate> bestRuleCost,
        Optional<Placing> placing,
        Optional<Estimate> excess)
        implements Comparison.Entry {
    @Override
    public Optional<Estimate> saving() {
        return evaluation
                .optimum()
                .flatMap(found -> found.savingOverMinimalRepair().or(found::savingOverNoMaintenance));
    }

    @Override
    public Optional<Estimate> gap() {
        return bestRuleCost.map(least -> BestRules.gap(evaluation.expectedCost(), least));
    }

    @Override
    public Optional<Standing> standing() {
        return placing.map(standing -> standing);
    }

    public boolean dominated() {
        return placing.isPresent() && placing.get().dominated();
    }

    public String name() {
        return evaluation.strategy();
    }

    public double cost() {
        return evaluation.expectedCost().value();
    }
}
