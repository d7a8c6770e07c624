package org.warrantor.internal.evaluate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.result.CostByKind;
import org.warrantor.result.Difference;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Optimum;
import org.warrantor.result.SystemMeasures;
import org.warrantor.result.UsageBand;

/** The engine's {@link Evaluation}. */
public record Answer(
        String strategy,
        Map<String, Double> parameters,
        Figures figures,
        Optional<String> reason,
        Optional<Difference> difference,
        Optional<Optimum> optimum,
        List<String> notes)
        implements Evaluation {

    public static Answer of(Plan plan, Figures figures, Optional<String> reason) {
        return new Answer(
                plan.strategy().name(),
                plan.parameters(),
                figures,
                reason,
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    public boolean finite() {
        return Double.isFinite(figures.cost().value()) && !infinite();
    }

    @Override
    public String method() {
        return figures.method();
    }

    @Override
    public boolean infinite() {
        return Double.isInfinite(figures.cost().value())
                || Double.isInfinite(figures.failures().value());
    }

    @Override
    public Estimate expectedCost() {
        return figures.cost();
    }

    @Override
    public Estimate expectedFailures() {
        return figures.failures();
    }

    @Override
    public CostByKind costByKind() {
        return figures;
    }

    @Override
    public Estimate customerCost() {
        return figures.accounts().get(Accounts.CUSTOMER);
    }

    @Override
    public Estimate claimProbability() {
        return figures.claimProbability();
    }

    @Override
    public boolean precisionReached() {
        return figures.precisionReached();
    }

    @Override
    public List<UsageBand> usageBands() {
        return figures.bands();
    }

    @Override
    public Optional<SystemMeasures> system() {
        return Optional.ofNullable(figures.system());
    }
}
