package org.warrantor.internal.optimise;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.result.Estimate;
import org.warrantor.result.Performance;

/** The engine's {@link Performance}. */
public final class Showing implements Performance {
    /** What every algorithm on one strategy has in common. */
    record Course(String problem, String strategy, int ranges, int budget, Figure bestKnown) {}

    record Spread(double lowerQuartile, double median, double upperQuartile) implements Quartiles {
        static Spread of(DoubleStream values) {
            double[] sorted = values.sorted().toArray();
            return new Spread(quantile(sorted, 0.25), quantile(sorted, 0.5), quantile(sorted, 0.75));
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

    private final Course course;
    private final Algorithm algorithm;
    private final Optional<String> reason;
    private final List<Attempt> attempts;
    private final List<Run> runs;

    Showing(Course course, Algorithm algorithm, Optional<String> reason, List<Attempt> attempts, List<Run> runs) {
        this.course = course;
        this.algorithm = algorithm;
        this.reason = reason;
        this.attempts = attempts;
        this.runs = List.copyOf(runs);
    }

    /** True if both searched the same strategy of the same file. */
    @SuppressWarnings("ReferenceEquality") // two files may share every name
    public boolean competesWith(Showing other) {
        return course == other.course;
    }

    /** The median gap after so many evaluations. It goes by the searches' own prices: the referee's would take as long again. */
    public double gapAfter(int evaluations) {
        return Spread.of(attempts.stream()
                        .mapToDouble(attempt -> Referee.gap(attempt.priceAfter(evaluations), course.bestKnown)))
                .median;
    }

    @Override
    public String problem() {
        return course.problem;
    }

    @Override
    public String strategy() {
        return course.strategy;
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
        return course.ranges;
    }

    @Override
    public int budget() {
        return course.budget;
    }

    @Override
    public Estimate bestKnown() {
        return course.bestKnown;
    }

    @Override
    public double tolerance() {
        return Referee.tolerance(course.bestKnown);
    }

    @Override
    public Quartiles cost() {
        return Spread.of(runs.stream().mapToDouble(run -> run.cost().value()));
    }

    @Override
    public double gap() {
        return Spread.of(runs.stream().mapToDouble(Run::gap)).median;
    }

    @Override
    public double successRate() {
        return (double) successes().count() / runs.size();
    }

    @Override
    public double evaluations() {
        return Spread.of(successes()).median;
    }

    private DoubleStream successes() {
        return runs.stream().flatMapToInt(run -> run.evaluations().stream()).asDoubleStream();
    }

    @Override
    public double meanEvaluations() {
        return runs.stream()
                .mapToInt(run -> run.evaluations().orElse(course.budget))
                .average()
                .orElse(Double.NaN);
    }

    @Override
    public List<Run> runs() {
        return runs;
    }
}
