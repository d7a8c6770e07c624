package org.warrantor.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.figure.UsageBands;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sales;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.evaluate.simulation.Simulator;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.warranty.Slots;
import org.warrantor.result.UsageBand;

/** A product's figures from the simulator, with an error also for what no simulated unit has shown. */
final class Simulated {
    private Simulated() {}

    static Figures refine(Simulator simulator, Plan plan, long seed, double precision) {
        double[] edges = UsageBands.edges(plan);
        Sales sales = new Sales(plan, 0);
        Sample sample = simulator.refine(sales, seed, precision, edges);
        List<Figure> accounts = new ArrayList<>();
        for (int c = 0; c < Accounts.FULL; c++) {
            accounts.add(sample.mean(c));
        }
        Figure cost = sample.cost();
        if (sample.failures().value() == 0 && sales.canFail()) {
            accounts.set(Accounts.FAILURES, new Figure(0, Simulator.unseen(sample)));
            cost = new Figure(cost.value(), cost.error() + Simulator.unseen(sample) * dearestClaim(plan));
        }
        Figure claimed = sample.mean(Experiment.CLAIMED);
        claimed = new Figure(Math.min(1, claimed.value()), Math.max(claimed.error(), Simulator.unseen(sample)));
        List<UsageBand> bands = new ArrayList<>();
        Rates rates = plan.rates();
        for (int b = 0; rates != null && b <= edges.length; b++) {
            bands.add(UsageBands.band(
                    plan, rates, edges, b, sample.mean(b, Experiment.COST), sample.mean(b, Accounts.FAILURES)));
        }
        boolean reached =
                Math.max(cost.relativeError(), accounts.get(Accounts.FAILURES).relativeError()) <= precision;
        return new Figures(
                Scheme.SIMULATION.label(), cost, List.copyOf(accounts), claimed, List.copyOf(bands), reached, sample);
    }

    /** The scale of a cost that no simulated unit has shown: a first claim halfway through the cover. */
    private static double dearestClaim(Plan plan) {
        double rate = plan.typicalRate();
        double half = plan.cover().region().length(rate) / 2;
        double dearest = 0;
        for (Response response : plan.responses().all()) {
            double[] variables = Slots.moment(half, half, plan.initialAge() + half, rate, 0);
            double[] accounts = new double[Accounts.BRIEF];
            response.settle(variables).charge(variables, 1, accounts);
            dearest = Math.max(dearest, accounts[1]);
        }
        return dearest;
    }
}
