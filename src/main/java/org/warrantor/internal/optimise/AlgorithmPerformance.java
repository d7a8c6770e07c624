package org.warrantor.internal.optimise;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.result.Estimate;
import org.warrantor.result.Performance;

/** The engine's {@link Performance}. */
public final class AlgorithmPerformance implements Performance {
    /** What every algorithm on one strategy has in common. */
    record Conditions(
            String problem,
            String strategy,
            Map<String, Double> parameters,
            int ranges,
            int budget,
            Figure bestKnown) {}

    record SampleQuartiles(double lowerQuartile, double median, double upperQuartile) implements Quartiles {
        static SampleQuartiles of(DoubleStream values) {
            double[] sorted = values.sorted().toArray();
            return new SampleQuartiles(quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75));
        }

        /** Linear between the order statistics, as in R and NumPy, and safe among infinite values. */
        private static double quantile(double[] sorted, double share) {
            if (sorted.length == 0) {
                return Double.NaN;
            }
            double rank = share * (sorted.length - 1);
            double below = sorted[(int) Math.floor(rank)];
            double above = sorted[(int) Math.ceil(rank)];
            return below == above ? below : below + (rank - Math.floor(rank)) * (above - below);
        }
    }

    private final Conditions conditions;
    private final Algorithm algorithm;
    private final Optional<String> reason;
    private final List<SearchRun> searches;
    private final List<Run> runs;

    AlgorithmPerformance(
            Conditions conditions,
            Algorithm algorithm,
            Optional<String> reason,
            List<SearchRun> searches,
            List<Run> runs) {
        this.conditions = conditions;
        this.algorithm = algorithm;
        this.reason = reason;
        this.searches = searches;
        this.runs = List.copyOf(runs);
    }

    /** True if both searched the same strategy of the same file. */
    @SuppressWarnings("ReferenceEquality") // two files may share every name
    public boolean competesWith(AlgorithmPerformance other) {
        return conditions == other.conditions;
    }

    /** The median gap after so many evaluations. Its points are priced on demand, at full precision. */
    public double gapAfter(int evaluations) {
        return SampleQuartiles.of(searches.stream()
                        .mapToDouble(search -> FinalPricing.gap(search.costAfter(evaluations), conditions.bestKnown)))
                .median;
    }

    @Override
    public String problem() {
        return conditions.problem;
    }

    @Override
    public String strategy() {
        return conditions.strategy;
    }

    @Override
    public Map<String, Double> parameters() {
        return conditions.parameters;
    }

    @Override
    public String algorithm() {
        return algorithm.label;
    }

    @Override
    public Optional<String> reason() {
        return reason;
    }

    @Override
    public int ranges() {
        return conditions.ranges;
    }

    @Override
    public int budget() {
        return conditions.budget;
    }

    @Override
    public Estimate bestKnown() {
        return conditions.bestKnown;
    }

    @Override
    public double tolerance() {
        return FinalPricing.tolerance(conditions.bestKnown);
    }

    @Override
    public Quartiles cost() {
        return SampleQuartiles.of(runs.stream().mapToDouble(run -> run.cost().value()));
    }

    @Override
    public double gap() {
        return SampleQuartiles.of(runs.stream().mapToDouble(Run::gap)).median;
    }

    @Override
    public double successRate() {
        return (double) successes().count() / runs.size();
    }

    @Override
    public double evaluations() {
        return SampleQuartiles.of(successes()).median;
    }

    private DoubleStream successes() {
        return runs.stream().flatMapToInt(run -> run.evaluations().stream()).asDoubleStream();
    }

    @Override
    public double meanEvaluations() {
        return runs.stream()
                .mapToInt(run -> run.evaluations().orElse(conditions.budget))
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public List<Run> runs() {
        return runs;
    }
}
