package org.warrantor;

import java.util.List;
import java.util.OptionalInt;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Curves;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.optimise.Benchmark;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.rule.BestRules;
import org.warrantor.internal.rule.compare.Comparer;
import org.warrantor.result.AvailabilityEstimate;
import org.warrantor.result.BestRule;
import org.warrantor.result.Comparison;
import org.warrantor.result.Curve;
import org.warrantor.result.Evaluation;
import org.warrantor.result.Fitting;
import org.warrantor.result.Forecast;
import org.warrantor.result.InputException;
import org.warrantor.result.Performance;
import org.warrantor.result.Ranking;
import org.warrantor.result.Reserve;

/**
 * The engine. It is thread-safe, owns the caches, and needs no closing.
 *
 * <p>Every method throws {@link InputException} for bad input. If the calling thread is interrupted, the work stops
 * with a {@link java.util.concurrent.CancellationException}.
 */
public final class Warrantor {
    private final Evaluator evaluator;
    private final Study study;

    private Warrantor(Options options) {
        evaluator = new Evaluator(options.settings);
        study = new Study(evaluator);
    }

    public static Warrantor with(Options options) {
        return new Warrantor(options);
    }

    /** Every strategy at the parameters' values, side by side. */
    public List<Evaluation> evaluate(Problem problem) {
        return study.evaluate(List.of(problem.definition)).get(0);
    }

    public Evaluation evaluate(Problem problem, String strategy) {
        return study.evaluate(List.of(problem.only(strategy))).get(0).get(0);
    }

    /** Every strategy at the best values of its ranges, side by side. */
    public List<Evaluation> optimise(Problem problem) {
        return study.optimise(List.of(problem.definition)).get(0);
    }

    public Evaluation optimise(Problem problem, String strategy) {
        return study.optimise(List.of(problem.only(strategy))).get(0).get(0);
    }

    /**
     * Failures, cost and intensity over time.
     *
     * @param times rising times since the sale, above 0; with none, twenty equal steps over the cover
     */
    public Curve curve(Problem problem, String strategy, double... times) {
        Case stated = problem.candidate(strategy).stated();
        return stated.curve(
                evaluator,
                times.length == 0 ? stated.times(Curves.DEFAULT_POINTS) : Curves.checked(times, Place.of("times")));
    }

    /** The least expected cost that any rule can reach, the rule that reaches it, and a simpler one for a workshop. */
    public BestRule bestRule(Problem problem) {
        return new BestRules(evaluator).solve(problem.definition);
    }

    /** Every strategy optimised and ranked, with its gap to the best rule. */
    public Comparison compare(Problem problem, Criteria criteria) {
        return new Comparer(evaluator, criteria.preferences).compare(problem.definition);
    }

    /** Lifetime and repair models from field data, best first. */
    public Fitting fit(DataFile data, FitOptions options) {
        return options.fit(data, evaluator.workers());
    }

    /** Fits field data, and predicts the claims to come from the units in the field. */
    public Forecast forecast(DataFile data, ForecastOptions options) {
        return options.forecast(data, evaluator);
    }

    /** The money to set aside for a fleet under one strategy, at the parameters' values. */
    public Reserve reserve(Problem problem, String strategy, ReserveOptions options) {
        return options.reserve(problem.candidate(strategy), evaluator);
    }

    /** Ranks a table that has a row for each alternative and a column for each criterion. */
    public Ranking rank(DataFile table, Criteria criteria) {
        return criteria.rank(table.read());
    }

    /**
     * Search algorithms against one another, on each strategy that has ranges.
     *
     * @param algorithms their names, as {@code --algorithms} takes them; empty for all
     * @param budget the most evaluations in one run
     * @param seeds the runs of each algorithm, from the options' seed on
     */
    public List<Performance> benchmark(Problem problem, List<String> algorithms, int budget, int seeds) {
        Benchmark.BUDGET.require(budget, Place.of("budget"));
        Benchmark.SEEDS.require(seeds, Place.of("seeds"));
        return new Benchmark(evaluator, algorithms, OptionalInt.of(budget), seeds, Place.of("algorithms"))
                .run(problem.definition);
    }

    /** Availability from a log of up and down times: by maximum likelihood and, given a prior, by Bayes. */
    public List<AvailabilityEstimate> estimate(DataFile log, EstimateOptions options) {
        return options.estimate(log);
    }

    public Objective objective(Problem problem, String strategy) {
        return new Objective(evaluator, problem.candidate(strategy));
    }
}
