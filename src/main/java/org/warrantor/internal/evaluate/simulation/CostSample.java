package org.warrantor.internal.evaluate.simulation;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Moments;
import org.warrantor.internal.numerics.Workers;

/**
 * Weighted draws of what one unit has still to cost at each of some ages, discounted to that age. They come in {@link
 * #BATCHES} independent batches, between which every error is measured; the digits do not depend on the threads.
 */
public final class CostSample {
    public static final int BATCHES = 12;

    /** Bounds the memory: a cost for each history and age. */
    private static final long MOST_COSTS = 3_000_000;

    private static final long MOST_EVENTS = 30_000_000;
    private static final int FIRST_GROUPS = 8;
    private static final int MOST_ROUNDS = 8;

    /**
     * Some histories.
     *
     * @param costs by age, then by history
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Chunk(double[] weights, double[][] costs) {}

    private record SimulatedChunk(Chunk chunk, long events) {}

    private final Histories histories;
    private final double[] ages;
    private final long seed;
    private final ImportanceSampling sampling;

    /** Chunk i belongs to batch i modulo {@link #BATCHES}. */
    private final List<Chunk> chunks = new ArrayList<>();

    private long groups;
    private long events;

    private CostSample(Histories histories, double[] ages, long seed) {
        this.histories = histories;
        this.ages = ages;
        this.seed = seed;
        sampling = ImportanceSampling.suited(histories, seed);
    }

    /** Of a new unit's discounted cost, to about the relative error asked for. The expected cost must be finite. */
    public static Figure standardDeviation(Histories histories, long seed, double precision, Workers workers) {
        double[] one = {1};
        return of(histories, new double[] {0}, one, seed, precision, workers).standardDeviation(one);
    }

    /**
     * Simulates until the standard deviation of a fleet has this relative error, or a limit on work is met.
     *
     * @param ages rising
     * @param counts the fleet's units at each age
     */
    public static CostSample of(
            Histories histories, double[] ages, double[] counts, long seed, double precision, Workers workers) {
        CostSample sample = new CostSample(histories, ages, seed);
        long more = 1;
        for (int round = 0; more > 0 && round < MOST_ROUNDS; round++) {
            sample.extend(more, workers);
            long each = sample.groups / BATCHES;
            double excess = sample.standardDeviation(counts).relativeError() / precision;
            double wanted = grown(each, precision < 0.01 ? FIRST_GROUPS : 1, excess);
            double allowed = each
                    * Math.min(
                            (double) MOST_EVENTS / (double) sample.events,
                            (double) MOST_COSTS / (double) (sample.units() * (ages.length + 1)));
            more = (long) Math.min(wanted, allowed) - each;
        }
        return sample;
    }

    /** The groups that a batch should have next, if its error is now this many times too large. */
    static double grown(long groups, int least, double excess) {
        double growth = excess <= 1 ? 1 : Math.min(30, Math.max(1.5, 1.2 * excess * excess));
        return groups < least ? least : Math.ceil((double) groups * growth);
    }

    private void extend(long groupsPerBatch, Workers workers) {
        long first = groups;
        for (SimulatedChunk run :
                workers.map(BATCHES, b -> simulate(first + b * groupsPerBatch, (int) groupsPerBatch))) {
            chunks.add(run.chunk);
            events += run.events;
        }
        groups += BATCHES * groupsPerBatch;
    }

    private SimulatedChunk simulate(long firstGroup, int count) {
        Histories.Sampler sampler = histories.sampler();
        Ledger ledger = new Ledger();
        double[] weights = new double[count * Draws.GROUP];
        double[][] costs = new double[ages.length][weights.length];
        double[] stretches = new double[ages.length];
        double[] growth = new double[ages.length];
        double rate = histories.discountRate();
        for (int a = 0; a < ages.length; a++) {
            growth[a] = Math.exp(Math.min(700, rate * ages[a]));
        }
        long work = 0;

        for (int g = 0, i = 0; g < count; g++) {
            Draws draws = new Draws(seed, firstGroup + g);
            for (int member = 0; member < Draws.GROUP; member++, i++) {
                weights[i] = sampling.live(sampler, draws, member, ledger);
                ledger.addTo(stretches, ages, rate, 1);
                double later = 0;
                for (int a = ages.length - 1; a >= 0; a--) {
                    later += stretches[a];
                    stretches[a] = 0;
                    costs[a][i] = later * growth[a];
                }
                work += ledger.events();
            }
        }
        return new SimulatedChunk(new Chunk(weights, costs), work);
    }

    /** An error cannot speak for events much rarer than one in this many. */
    public long units() {
        return groups * Draws.GROUP;
    }

    public List<Chunk> chunks() {
        return chunks;
    }

    public List<Chunk> batch(int index) {
        List<Chunk> batch = new ArrayList<>();
        for (int i = index; i < chunks.size(); i += BATCHES) {
            batch.add(chunks.get(i));
        }
        return batch;
    }

    /** Of a fleet with so many units at each age. */
    public Figure mean(double[] counts) {
        double[] means = new double[BATCHES];
        for (int a = 0; a < ages.length; a++) {
            for (int b = 0; b < BATCHES; b++) {
                means[b] += counts[a] * moment(batch(b), a, 0, 1);
            }
        }
        return average(means);
    }

    /** Of a fleet with so many independent units at each age. */
    public Figure standardDeviation(double[] counts) {
        double[] variances = new double[BATCHES];
        for (int a = 0; a < ages.length; a++) {
            double mean = moment(chunks, a, chunks.get(0).costs[a][0], 1) + chunks.get(0).costs[a][0];
            for (int b = 0; b < BATCHES; b++) {
                variances[b] += counts[a] * moment(batch(b), a, mean, 2);
            }
        }
        Figure variance = average(variances);
        double deviation = Math.sqrt(variance.value());
        return new Figure(deviation, deviation == 0 ? 0 : variance.error() / (2 * deviation));
    }

    /** The weighted mean of the first or second power of the costs at one age, taken from a centre. */
    private static double moment(List<Chunk> chunks, int age, double centre, int power) {
        double sum = 0;
        double total = 0;
        for (Chunk chunk : chunks) {
            double[] costs = chunk.costs[age];
            for (int i = 0; i < costs.length; i++) {
                double deviation = costs[i] - centre;
                sum += chunk.weights[i] * (power == 1 ? deviation : deviation * deviation);
                total += chunk.weights[i];
            }
        }
        return sum / total;
    }

    /** The mean of the batches' values, with its standard error. */
    public static Figure average(double[] byBatch) {
        Moments moments = new Moments(1);
        for (double value : byBatch) {
            moments.add(new double[] {value});
        }
        return new Figure(moments.mean(0), moments.standardError(0));
    }
}
