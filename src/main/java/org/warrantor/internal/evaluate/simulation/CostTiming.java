package org.warrantor.internal.evaluate.simulation;

import java.util.function.ToDoubleFunction;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;

/** One unit's expected cost before each of some times, discounted to the sale, from {@link CostSample#BATCHES} batches. */
public final class CostTiming {
    private static final long MOST_EVENTS = 60_000_000;
    private static final int LEAST_GROUPS = 4;
    private static final int MOST_ROUNDS = 8;

    /** Keeps these histories apart from those of a {@link CostSample}. */
    private static final long FIRST_GROUP = 1L << 40;

    private final Histories histories;
    private final long seed;
    private final ImportanceSampling sampling;
    private final double[] starts;
    private final double[][] stretches;
    private final double[] weights = new double[CostSample.BATCHES];

    private CostTiming(Histories histories, double[] times, long seed) {
        this.histories = histories;
        this.seed = seed;
        sampling = ImportanceSampling.suited(histories, seed);
        starts = new double[times.length];
        System.arraycopy(times, 0, starts, 1, times.length - 1);
        stretches = new double[CostSample.BATCHES][times.length];
    }

    /**
     * By batch, then by time.
     *
     * @param times rising, and above 0
     * @param excess the error of such a result, as a multiple of the error that is wanted
     */
    public static double[][] of(
            Histories histories, double[] times, long seed, ToDoubleFunction<double[][]> excess, Workers workers) {
        CostTiming timing = new CostTiming(histories, times, seed);
        long done = 0;
        long events = 0;
        long more = 1;
        for (int round = 0; more > 0 && round < MOST_ROUNDS; round++) {
            long from = done;
            long to = done + more;
            for (long work : workers.map(CostSample.BATCHES, batch -> timing.simulate(batch, from, to))) {
                events += work;
            }
            done = to;
            double wanted = CostSample.grown(done, LEAST_GROUPS, excess.applyAsDouble(timing.cumulative()));
            more = (long) Math.min(wanted, (double) done * MOST_EVENTS / (double) events) - done;
        }
        return timing.cumulative();
    }

    private long simulate(int batch, long from, long to) {
        Histories.Sampler sampler = histories.sampler();
        Ledger ledger = new Ledger();
        long events = 0;
        double total = 0;
        for (long group = from; group < to; group++) {
            Workers.stopIfInterrupted();
            Draws draws = new Draws(seed, FIRST_GROUP + group * CostSample.BATCHES + batch);
            for (int member = 0; member < Draws.GROUP; member++) {
                double weight = sampling.live(sampler, draws, member, ledger);
                ledger.addTo(stretches[batch], starts, histories.discountRate(), weight);
                total += weight;
                events += ledger.events();
            }
        }
        weights[batch] += total;
        return events;
    }

    private double[][] cumulative() {
        double[][] cumulative = new double[CostSample.BATCHES][starts.length];
        for (int batch = 0; batch < cumulative.length; batch++) {
            Vectors.add(cumulative[batch], 1 / weights[batch], stretches[batch]);
            for (int i = 1; i < starts.length; i++) {
                cumulative[batch][i] += cumulative[batch][i - 1];
            }
        }
        return cumulative;
    }
}
