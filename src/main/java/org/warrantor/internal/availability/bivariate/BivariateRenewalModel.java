package org.warrantor.internal.availability.bivariate;

import java.util.List;
import java.util.Optional;
import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.EventLog;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.TallyMeans;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.lifetime.BivariateNormal;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.UsageOfTime;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Draws;

/**
 * An {@link Item} under its terms: solved by {@link RenewalEquation} in a window, and in closed form in the long run.
 */
record BivariateRenewalModel(Item item, Terms terms) implements SystemModel {
    /** See {@link JointLife#effort}; Downton's law passes it at a correlation of 0.99. */
    private static final double MOST_EFFORT = 2800;

    /** In units of the logistic ceiling. */
    private static final double NEAR_WHOLE = 0.05;

    @Override
    public Optional<String> obstacle() {
        if (terms.longRun()) {
            return Optional.empty();
        }
        double usage = terms.usageLimit();
        for (JointLife law : laws()) {
            if (law.effort() > MOST_EFFORT) {
                return Optional.of("a rho above 0.99 takes too many terms");
            }
            if (law instanceof UsageOfTime bounded
                    && bounded.shape() instanceof UsageOfTime.Logistic
                    && usage > 0.5
                    && Math.abs(usage - Math.rint(usage)) < NEAR_WHOLE) {
                return Optional.of("under logisticUsage, failures rise too steeply near a whole usageLimit");
            }
        }
        return Optional.empty();
    }

    private List<JointLife> laws() {
        JointLife repair = item.repair();
        return repair == null ? List.of(item.life()) : List.of(item.life(), repair);
    }

    @Override
    public Solution solve(Query query) {
        if (query.longRun()) {
            return longRun();
        }
        if (!canFail(query.horizon())) {
            Solution solution = Solution.ofEmptyCover(Item.VARIANCE);
            item.addBoxes(new Figure(1, 0), new Figure(0, 0), solution);
            return solution;
        }
        if (laws().stream().anyMatch(law -> law.effort() > MOST_EFFORT)) { // a curve of the long run
            throw new Budget.Exceeded();
        }
        return new WindowSolver(item, terms, query.horizon(), query.precision()).solve(query.detail());
    }

    /** The renewal reward theorem; with no limit on it, usage plays no part. */
    private Solution longRun() {
        Figure rate = new Figure(1 / cycle(), 1e-14 / cycle());
        Figure down = rate.times(item.meanRepair());
        return new Solution(Scheme.ANALYSIS.label())
                .put(Solution.FAILURES, rate)
                .put(Solution.DOWNTIME, down)
                .put(Solution.AVAILABILITY, down.complement())
                .addCost(CostKind.REPAIRS, rate.times(terms.price(Price.REPAIR)))
                .addCost(CostKind.DOWNTIME, down.times(terms.price(Price.DOWNTIME)));
    }

    @Override
    public void live(Draws draws, EventLog log) {
        new ItemSimulation(item, terms).live(draws, log);
    }

    @Override
    public int tallies() {
        return new ItemSimulation(item, terms).tallies();
    }

    @Override
    public void addSimulated(TallyMeans means, Solution solution, Evaluator evaluator) {
        if (!terms.longRun()) {
            new ItemSimulation(item, terms).addTo(solution, means);
        }
    }

    @Override
    public double cycle() {
        return item.life().expectedTime() + item.meanRepair();
    }

    @Override
    public boolean canFail(double horizon) {
        return horizon > 0 && terms.usageLimit() > 0;
    }

    @Override
    public double longOutage() {
        return 2 * item.meanRepair();
    }

    @Override
    public List<String> notes() {
        for (JointLife law : laws()) {
            if (law instanceof BivariateNormal normal
                    && (normal.sdTime() > normal.meanTime() / 4 || normal.sdUsage() > normal.meanUsage() / 4)) {
                return List.of(
                        "A standard deviation is above a quarter of its mean, so negative draws matter; each counts as 0.");
            }
        }
        return List.of();
    }
}
