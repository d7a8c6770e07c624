package org.warrantor.internal.evaluate;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.SystemFigures;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.result.CostByKind;
import org.warrantor.result.Estimate;
import org.warrantor.result.UsageBand;

/**
 * What one method found for one plan.
 *
 * @param accounts in the layout of {@link Accounts}
 * @param sample the simulated units, if that is where the figures come from
 */
public record Figures(
        String method,
        Figure cost,
        List<Figure> accounts,
        Figure claimProbability,
        List<UsageBand> bands,
        boolean precisionReached,
        @Nullable Sample sample,
        @Nullable SystemFigures system)
        implements CostByKind {
    /** Of a product. */
    public Figures(
            String method,
            Figure cost,
            List<Figure> accounts,
            Figure claimProbability,
            List<UsageBand> bands,
            boolean precisionReached,
            @Nullable Sample sample) {
        this(method, cost, accounts, claimProbability, bands, precisionReached, sample, null);
    }

    /** No figures: every value is infinite, or NaN. */
    public static Figures none(String method, double value) {
        Figure figure = new Figure(value, Double.NaN);
        return new Figures(
                method,
                figure,
                Collections.nCopies(Accounts.FULL, figure),
                new Figure(Double.NaN, Double.NaN),
                List.of(),
                true,
                null);
    }

    /** The same result with every value NaN. */
    public Figures withheld() {
        Figures none = none(method, Double.NaN);
        Figure nan = none.cost;
        return system == null
                ? none
                : new Figures(
                        method,
                        nan,
                        none.accounts,
                        nan,
                        List.of(),
                        true,
                        null,
                        new SystemFigures(system.longRun(), nan, nan, nan, nan, nan, nan, Map.of()));
    }

    public Totals totals() {
        return new Totals(cost, failures(), system == null ? Map.of() : system.bySlot());
    }

    public Figure failures() {
        return accounts.get(Accounts.FAILURES);
    }

    public double relativeError() {
        return Math.max(cost.relativeError(), failures().relativeError());
    }

    /** This cost less another. Simulations of the same units err together, which makes their difference more exact. */
    public Figure minus(Figures other) {
        double error = sample != null && other.sample != null
                ? sample.errorOfDifference(other.sample)
                : sample != null || other.sample != null
                        ? Math.hypot(cost.error(), other.cost.error())
                        : cost.error() + other.cost.error();
        return new Figure(cost.value() - other.cost.value(), error);
    }

    /** Lets go of the simulated units, which take much more memory than the figures. */
    public Figures withoutSample() {
        return new Figures(method, cost, accounts, claimProbability, bands, precisionReached, null, system);
    }

    @Override
    public Estimate repairs() {
        return accounts.get(Accounts.REPAIRS);
    }

    @Override
    public Estimate replacements() {
        return accounts.get(Accounts.REPLACEMENTS);
    }

    @Override
    public Estimate maintenance() {
        return accounts.get(Accounts.MAINTENANCE);
    }

    @Override
    public Estimate refunds() {
        return accounts.get(Accounts.REFUNDS);
    }

    @Override
    public Estimate downtime() {
        return system == null ? new Figure(0, 0) : system.downtimeCost();
    }

    @Override
    public Estimate other() {
        return system == null ? new Figure(0, 0) : system.otherCost();
    }
}
