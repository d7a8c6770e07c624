package org.warrantor.internal.availability;

import org.warrantor.internal.evaluate.Experiment;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Histories;
import org.warrantor.internal.evaluate.Sample;
import org.warrantor.internal.evaluate.Scheme;
import org.warrantor.internal.evaluate.Simulator;
import org.warrantor.internal.evaluate.Totals;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Accounts;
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
                return log.close();
            }

            @Override
            public long events() {
                return log.events();
            }
        };
    }

    @Override
    public Teller teller() {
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
        Solution solution = new Solution(Scheme.SIMULATION.label());
        Figure failures = canFail() ? mean(sample, Accounts.FAILURES) : sample.failures();
        double unseenOutages = canFail() && sample.mean(EventLog.FAILED).value() == 0 ? unseen(sample) : 0;
        Figure unseenDowntime = new Figure(
                0,
                unseenOutages == 0
                        ? 0
                        : unseenOutages * Math.min(model.longOutage(), Math.min(horizon, Domain.LARGEST)));
        Figure downtime = sample.mean(EventLog.DOWNTIME).plus(unseenDowntime);
        solution.addCost(
                        CostKind.REPAIRS,
                        new Figure(0, failures.value() == 0 ? failures.error() * terms.price(Price.REPAIR) : 0))
                .addCost(CostKind.DOWNTIME, unseenDowntime.times(terms.price(Price.DOWNTIME)))
                .addCost(CostKind.OTHER, new Figure(0, unseenOutages * terms.price(Price.SYSTEM_FAILURE)));
        Figure unseenCost = solution.get(Solution.COST);
        solution.put(Solution.COST, sample.cost().plus(unseenCost))
                .put(Solution.FAILURES, failures)
                .put(Solution.MAINTENANCE, sample.mean(EventLog.VISITS))
                .put(Solution.DOWNTIME, downtime)
                .put(Solution.AVAILABILITY, mean(sample, EventLog.DOWN_AT_END).complement());
        if (Double.isInfinite(horizon)) { // the share of time is the same limit, and is measured far better
            solution.put(Solution.AVAILABILITY, downtime.complement());
        } else {
            solution.put(Solution.CLAIM_PROBABILITY, mean(sample, CLAIMED));
        }
        for (CostKind kind : CostKind.values()) {
            solution.addCost(kind, sample.mean(kind.tally));
        }
        return solution;
    }

    /** A tally that no history has shown is not known to be 0. */
    Figure mean(Sample sample, int tally) {
        Figure mean = sample.mean(tally);
        return mean.value() == 0 ? new Figure(0, unseen(sample)) : mean;
    }

    private double unseen(Sample sample) {
        return Simulator.unseen(sample) / (Double.isInfinite(horizon) ? WATCHED * model.cycle() : 1);
    }
}
