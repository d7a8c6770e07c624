package org.warrantor.internal.availability.twounit;

import java.util.List;
import java.util.Optional;
import org.warrantor.internal.availability.EventLog;
import org.warrantor.internal.availability.Query;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.TallyMeans;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Workers;

/**
 * A {@link Pair} under its terms: solved on a {@link Lattice} where one serves, and by its {@link PairHistory}
 * otherwise.
 */
final class TwoUnitModel implements SystemModel {
    /** The most by which a slow loss of rhythm may lengthen a simulation of the long run. */
    private static final double MOST_STRETCH = 100;

    private final Pair pair;
    private final Terms terms;
    private final Place place;
    private final PairSimulation simulation;

    /** It takes integrals, and a simulation asks for it often. Threads that race here find the same number. */
    private volatile double cycle = Double.NaN;

    TwoUnitModel(Pair pair, Terms terms, Place place) {
        this.pair = pair;
        this.terms = terms;
        this.place = place;
        simulation = new PairSimulation(pair.within(terms.period()), terms);
    }

    @Override
    public Optional<String> obstacle() {
        return StepSizes.obstacle(pair.within(terms.period()));
    }

    @Override
    public Solution solve(Query query) {
        Solution solution = new PairSolver(pair, terms, query)
                .solve(new double[] {query.horizon()})
                .get(0);
        if (query.detail() == Query.Detail.ALL) {
            FirstOutage.solve(pair, query.precision(), solution);
        }
        return solution;
    }

    @Override
    public List<Solution> solve(double[] times, double precision, Workers workers) {
        return new PairSolver(pair, terms, new Query(times[times.length - 1], precision, Query.Detail.POINT, workers))
                .solve(times);
    }

    @Override
    public void live(Draws draws, EventLog log) {
        simulation.live(draws, log);
    }

    @Override
    public int tallies() {
        return simulation.tallies();
    }

    @Override
    public void addSimulated(TallyMeans means, Solution solution, Evaluator evaluator) {
        simulation.addTo(solution, means);
        FirstOutage.simulate(pair, place, evaluator, solution);
        if (terms.longRun() && (memory(0) > cycle() || memory(1) > cycle())) {
            solution.note(
                    "Failures are so rare that the units keep the rhythm of their first maintenance for longer than"
                            + " a simulated history lasts; the errors do not allow for that.");
        }
    }

    /** That of the slowest part, so that a simulation of the long run has forgotten how it began. */
    @Override
    public double cycle() {
        if (Double.isNaN(cycle)) {
            double slowest = 0;
            for (int u = 0; u < pair.kinds().size(); u++) {
                slowest = Math.max(slowest, Math.max(round(u), Math.min(memory(u), MOST_STRETCH * round(u))));
            }
            Pair.Body body = pair.body();
            double bodyRound = 0;
            for (int turn = 0; body != null && turn < body.lives().size(); turn++) {
                bodyRound +=
                        body.lives().get(turn).mean() + body.repairs().get(turn).mean();
            }
            cycle = Math.max(slowest, bodyRound / 2);
        }
        return cycle;
    }

    /** About the mean time from one job on a unit to the next. */
    private double round(int u) {
        Pair.Member unit = pair.unit(u);
        return unit.life().meanUpTo(Math.min(unit.maintenanceAge(), 2 * meanTimeToShock()))
                + unit.repair().mean();
    }

    /** Maintenance by age keeps the units in step until one fails. This is a quarter of the time that takes. */
    private double memory(int u) {
        Pair.Member unit = pair.unit(u);
        double broken = Double.isFinite(unit.maintenanceAge()) ? unit.life().cdf(unit.maintenanceAge()) : 1;
        return broken + round(u) / meanTimeToShock() > 0 ? round(u) / (broken + round(u) / meanTimeToShock()) / 4 : 0;
    }

    private double meanTimeToShock() {
        Duration shockLife = pair.shockLife();
        return shockLife != null ? shockLife.mean() : 1 / pair.shockRate();
    }

    @Override
    public boolean canFail(double horizon) {
        return Math.min(pair.unit(0).life().least(), pair.unit(1).life().least()) < horizon
                || pair.shockRate() > 0
                || pair.shockLife() != null
                || pair.body() != null;
    }

    @Override
    public double longOutage() {
        double longest = Math.max(
                pair.unit(0).repair().quantile(0.9), pair.unit(1).repair().quantile(0.9));
        Pair.Body body = pair.body();
        return body == null ? longest : Math.max(longest, body.repairs().get(0).quantile(0.9));
    }

    /**
     * Each round of visits takes both units' jobs, one after the other, and the next is due by the age of the first.
     */
    @Override
    public double visits() {
        double visits = 0;
        for (int u = 0; !terms.longRun() && u < pair.kinds().size(); u++) {
            Pair.Member unit = pair.unit(u);
            double job = unit.repair().quantile(0.5);
            visits += unit.maintenanceAge() < terms.period()
                    ? Math.ceil((terms.period() - unit.maintenanceAge()) / (unit.maintenanceAge() + job))
                    : 0;
        }
        return visits;
    }

    @Override
    public List<String> notes() {
        for (int u = 0; u < 2; u++) {
            Pair.Member unit = pair.unit(u);
            if (unit.opportunityAge() < terms.period()
                    && unit.opportunityAge() <= pair.unit(1 - u).repair().quantile(0.5)) {
                return List.of(
                        "A unit is due for maintenance within the time of one job on the other, so one maintenance"
                                + " often sets off the next.");
            }
        }
        return List.of();
    }
}
