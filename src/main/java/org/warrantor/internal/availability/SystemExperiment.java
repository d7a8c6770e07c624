package org.warrantor.internal.availability;

import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Histories;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.evaluate.simulation.Simulator;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Unworkable;

/**
 * Histories of a system up to a horizon, for the simulator.
 *
 * <p>For the long run, each history is watched for {@link #WATCHED} cycles after a start that is drawn between
 * {@link #SETTLING} cycles and twice that, so that a system which keeps a rhythm is met at every phase. What is left of
 * the start by then is not in the error; it is small unless a life has a very heavy tail.
 */
record SystemExperiment(SystemModel model, Terms terms, double horizon, Place place) implements Experiment, Histories {
    private static final int SETTLING = 20;
    private static final int WATCHED = 60;

    @Override
    public int width() {
        return EventLog.OWN + model.tallies();
    }

    @Override
    public Run start(int mostEvents) {
        EventLog log = new EventLog(terms, model.tallies(), mostEvents, place);
        double cycle = Double.isInfinite(horizon) ? model.cycle() : 0;
        if (Double.isInfinite(cycle)) {
            throw new Unworkable(place, "this system has no long run, as a life has no finite mean; add a warranty");
        }
        boolean canFail = canFail();
        return new Run() {
            @Override
            public double[] next(Draws draws) {
                if (Double.isInfinite(horizon)) {
                    double start = SETTLING * cycle * (1 + draws.uniform());
                    log.open(start, start + WATCHED * cycle, 1 / (WATCHED * cycle));
                } else {
                    log.open(0, horizon, 1);
                }
                model.live(draws, log);
                if (!canFail) { // a sample's least error is shared among the histories with a claim; here, among all
                    log.set(CLAIMED, 1);
                }
                return log.close();
            }

            @Override
            public long events() {
                return log.events();
            }
        };
    }

    @Override
    public Sampler sampler() {
        EventLog log = new EventLog(terms, model.tallies(), Unworkable.MOST_EVENTS, place);
        return (draws, ledger) -> {
            log.copyTo(ledger);
            log.open(0, horizon, 1);
            model.live(draws, log);
        };
    }

    @Override
    public double discountRate() {
        return terms.discountRate();
    }

    @Override
    public boolean canFail() {
        return model.canFail(horizon);
    }

    @Override
    public Totals totals(Sample sample) {
        return solution(sample).figures(horizon, null).totals();
    }

    /** The measures that every system has. */
    Solution solution(Sample sample) {
        TallyMeans means = means(sample);
        Figure none = new Figure(0, 0);
        boolean unseenFailure = canFail() && sample.failures().value() == 0;
        boolean unseenOutage = canFail() && sample.mean(EventLog.FAILED).value() == 0;
        Figure oneEvent = new Figure(0, means.oneEvent());
        Figure outage = unseenOutage ? oneEvent : none;
        Solution solution = new Solution(Scheme.SIMULATION.label())
                .addCost(CostKind.REPAIRS, unseenFailure ? oneEvent.times(terms.price(Price.REPAIR)) : none)
                .addCost(CostKind.DOWNTIME, outage.times(means.longOutage() * terms.price(Price.DOWNTIME)))
                .addCost(CostKind.OTHER, outage.times(terms.price(Price.SYSTEM_FAILURE)));
        solution.put(Solution.COST, sample.cost().plus(solution.get(Solution.COST)))
                .put(Solution.FAILURES, unseenFailure ? oneEvent : sample.failures())
                .put(Solution.MAINTENANCE, sample.mean(EventLog.VISITS))
                .put(Solution.DOWNTIME, means.time(EventLog.DOWNTIME));
        if (Double.isInfinite(horizon)) { // the share of time is the same limit, and is measured far better
            solution.put(Solution.AVAILABILITY, means.time(EventLog.DOWNTIME).complement());
        } else {
            solution.put(
                            Solution.AVAILABILITY,
                            means.count(EventLog.DOWN_AT_END).complement())
                    .put(Solution.CLAIM_PROBABILITY, canFail() ? means.count(CLAIMED) : none);
        }
        for (CostKind kind : CostKind.values()) {
            solution.addCost(kind, sample.mean(kind.tally));
        }
        return solution;
    }

    TallyMeans means(Sample sample) {
        boolean longRun = Double.isInfinite(horizon);
        double watched = longRun ? WATCHED * model.cycle() : horizon;
        return new TallyMeans(
                sample, Simulator.unseen(sample) / (longRun ? watched : 1), Math.min(model.longOutage(), watched));
    }
}
