package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.optimise.landscape.Constraints;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Performance;

/**
 * Runs search algorithms against one another. On each strategy they have the same budget, the same first point and the
 * same seeds. Each run counts its own evaluations, and one {@link FinalPricing} prices the answers of all.
 */
public final class Benchmark {
    public static final int USUAL_SEEDS = 10;
    public static final Domain BUDGET = new Domain(1, 100_000, true, "a whole number from 1 to 100,000");
    public static final Domain SEEDS = new Domain(1, 1000, true, "a whole number from 1 to 1,000");

    /** A run, or why it failed. */
    private record RunOrFailure(@Nullable SearchRun search, String failure) {}

    private final Evaluator evaluator;
    private final List<Algorithm> algorithms;
    private final OptionalInt budget;
    private final int seeds;

    /** @param budget empty for the usual one, which grows with the ranges */
    public Benchmark(Evaluator evaluator, List<String> algorithms, OptionalInt budget, int seeds, Place request) {
        this.evaluator = evaluator;
        this.budget = budget;
        this.seeds = seeds;
        Set<Algorithm> chosen = new LinkedHashSet<>();
        for (String name : algorithms.isEmpty() ? Algorithm.labels() : algorithms) {
            chosen.add(Algorithm.named(name.strip(), request));
        }
        this.algorithms = List.copyOf(chosen);
    }

    /** The strategies that have ranges to search. */
    public static List<Candidate> searchable(Definition problem) {
        return Candidates.of(problem).stream()
                .filter(candidate -> !new Constraints(candidate).ranges.isEmpty())
                .toList();
    }

    public int runsPerStrategy() {
        return algorithms.size() * seeds;
    }

    /** Each algorithm on each strategy that has ranges, with no point known beforehand. */
    public List<Performance> run(Definition problem) {
        return searchable(problem).stream()
                .<Performance>flatMap(candidate -> run(candidate, Map.of()).stream())
                .toList();
    }

    /**
     * One result for each algorithm.
     *
     * @param recorded the best point known beforehand; may be empty
     */
    public List<AlgorithmPerformance> run(Candidate candidate, Map<String, Double> recorded) {
        FinalPricing finalPricing = new FinalPricing(candidate, evaluator);
        int ranges = finalPricing.space.size();
        int allowed = budget.orElse(Algorithm.usualBudget(ranges));
        List<RunOrFailure> outcomes = evaluator.workers().map(runsPerStrategy(), k -> {
            RunOrFailure outcome = search(candidate, finalPricing, algorithms.get(k / seeds), k % seeds, allowed);
            evaluator.progress().finishedResult();
            return outcome;
        });
        Figure bestKnown = finalPricing.cost(recorded);
        List<RunOrFailure> all = new ArrayList<>(outcomes);
        if (Double.isInfinite(bestKnown.value()) && !endedByItself(outcomes, allowed)) {
            // Else the best of a few poor runs would count as a success.
            all.add(search(candidate, finalPricing, Algorithm.DEFAULT, 0, Algorithm.usualBudget(ranges)));
        }
        for (RunOrFailure outcome : all) {
            if (outcome.search != null && outcome.search.cost().value() < bestKnown.value()) {
                bestKnown = outcome.search.cost();
            }
        }
        AlgorithmPerformance.Conditions conditions = new AlgorithmPerformance.Conditions(
                candidate.definition().name(),
                candidate.name(),
                finalPricing.fixedParameters(),
                ranges,
                allowed,
                bestKnown);
        return evaluator
                .workers()
                .map(
                        algorithms.size(),
                        a -> score(conditions, algorithms.get(a), outcomes.subList(a * seeds, (a + 1) * seeds)));
    }

    /** True if the default ran, and its first run did not need the whole budget. */
    private boolean endedByItself(List<RunOrFailure> outcomes, int allowed) {
        int index = algorithms.indexOf(Algorithm.DEFAULT);
        SearchRun first = index < 0 ? null : outcomes.get(index * seeds).search;
        return first != null && first.spent() < allowed;
    }

    private RunOrFailure search(
            Candidate candidate, FinalPricing finalPricing, Algorithm algorithm, int run, int allowed) {
        Optional<String> obstacle = algorithm.obstacle(finalPricing.space, allowed);
        if (obstacle.isPresent()) {
            return new RunOrFailure(null, obstacle.get());
        }
        Settings shared = evaluator.settings();
        Settings own = new Settings(shared.route(), shared.precision(), shared.seed() + run, 1, shared.cacheBytes());
        try {
            SearchRun search = SearchRun.make(candidate, finalPricing, algorithm, own, allowed);
            search.cost(); // priced here, where a failure is this run's alone
            return new RunOrFailure(search, "");
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            Workers.stopIfInterrupted();
            String cause = e instanceof BadInput ? e.getMessage() : e.toString();
            return new RunOrFailure(null, "it failed with seed " + own.seed() + ": " + cause);
        }
    }

    private AlgorithmPerformance score(
            AlgorithmPerformance.Conditions conditions, Algorithm algorithm, List<RunOrFailure> outcomes) {
        List<SearchRun> searches = new ArrayList<>();
        for (RunOrFailure outcome : outcomes) {
            if (outcome.search == null) { // figures from the other seeds alone would flatter it
                return new AlgorithmPerformance(
                        conditions, algorithm, Optional.of(outcome.failure), List.of(), List.of());
            }
            searches.add(outcome.search);
        }
        List<Performance.Run> runs =
                evaluator.workers().map(searches.size(), k -> searches.get(k).against(conditions.bestKnown()));
        return new AlgorithmPerformance(conditions, algorithm, Optional.empty(), searches, runs);
    }
}
