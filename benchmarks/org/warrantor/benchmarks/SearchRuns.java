package org.warrantor.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.BestKnown;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Algorithm;
import org.warrantor.internal.optimise.Benchmark;
import org.warrantor.result.Performance;

/**
 * The default search against the other algorithms, on the suite that it was tuned on and on problems that it was not.
 * The default has 20 seeds, and each of the others one for each round. The short form takes one small problem of each
 * deterministic kind.
 */
final class SearchRuns {
    private static final Path SUITE = Path.of("benchmarks/suite");
    private static final List<String> SHORT_FORM = List.of(
            "replace-once.yaml",
            "two-repairs-cusp.yaml",
            "interval-and-degree.yaml",
            "whole-months.yaml",
            "overhaul-capped.yaml");
    private static final int SEEDS = 20;
    private static final String DEFAULT = Algorithm.DEFAULT.label;

    private SearchRuns() {}

    static void run(Scoreboard board) {
        run(board, SUITE);
        if (board.rounds > 1) {
            run(board, Path.of("benchmarks/unseen"));
        }
    }

    private static void run(Scoreboard board, Path folder) {
        boolean full = board.rounds > 1;
        List<String> rivals = new ArrayList<>(Algorithm.labels());
        rivals.remove(DEFAULT);
        List<Performance> deterministic = new ArrayList<>();
        int beaten = 0;
        for (BestKnown record : BestKnown.read(folder.resolve(BestKnown.FILE))) {
            if (full || SHORT_FORM.contains(record.file())) {
                Candidate candidate = Benchmark.searchable(
                                ProblemReader.read(TextFile.read(folder.resolve(record.file()))))
                        .get(0);
                Performance ours = results(candidate, record, List.of(DEFAULT), full ? SEEDS : 2)
                        .get(0);
                List<Performance> theirs = results(candidate, record, rivals, board.rounds);
                beaten += theirs.get(0).bestKnown().value() < ours.bestKnown().value() * (1 - ours.tolerance()) ? 1 : 0;
                boolean exact =
                        ours.bestKnown().error() < 1e-5 * ours.bestKnown().value();
                problem(board, record, ours, theirs, exact && folder.equals(SUITE));
                if (exact) {
                    deterministic.add(ours);
                    deterministic.addAll(theirs);
                }
            }
        }
        String name = folder.getFileName().toString();
        board.atMost(name + ": problems with a cheaper point than is recorded", beaten, "", 0);
        double fewest = Double.POSITIVE_INFINITY;
        for (String algorithm : Algorithm.labels()) {
            double evaluations = total(board, name, algorithm, deterministic);
            fewest = algorithm.equals(DEFAULT) ? fewest : Math.min(fewest, evaluations);
        }
        board.atLeast(
                name + ": the best rival's evaluations against the default's",
                fewest / evaluations(of(DEFAULT, deterministic)),
                "times",
                1);
    }

    private static List<Performance> results(
            Candidate candidate, BestKnown record, List<String> algorithms, int seeds) {
        Evaluator evaluator = new Evaluator(new Settings(
                Settings.Route.AUTO,
                Double.NaN,
                Settings.DEFAULT_SEED,
                Settings.defaultThreads(),
                Settings.DEFAULT_CACHE_BYTES));
        return List.copyOf(new Benchmark(evaluator, algorithms, OptionalInt.empty(), seeds, Place.of("algorithms"))
                .run(candidate, record.point()));
    }

    /** Prints the default's successes, with its mean evaluations and the best rival's. */
    private static void problem(
            Scoreboard board, BestKnown record, Performance ours, List<Performance> theirs, boolean promised) {
        Performance rival = Collections.min(theirs, Comparator.comparingDouble(SearchRuns::evaluations));
        String work = record.file().replace(".yaml", "") + " in " + Math.round(evaluations(ours)) + ", "
                + rival.algorithm() + " in " + Math.round(evaluations(rival));

        if (promised) {
            board.atLeast(work, 100 * ours.successRate(), "%", 95);
        } else {
            board.note(work, 100 * ours.successRate(), "%");
        }
    }

    /** Prints an algorithm's share of successful runs and its evaluations in all, and returns the latter. */
    private static double total(Scoreboard board, String folder, String algorithm, List<Performance> all) {
        List<Performance> results = of(algorithm, all);
        double success = results.stream()
                .mapToDouble(result -> result.reason().isPresent() ? 0 : result.successRate())
                .average()
                .orElseThrow();
        double evaluations = evaluations(results);
        board.note(folder + ": " + algorithm + " in " + Math.round(evaluations) + " in all", 100 * success, "%");
        return evaluations;
    }

    private static List<Performance> of(String algorithm, List<Performance> all) {
        return all.stream()
                .filter(result -> result.algorithm().equals(algorithm))
                .toList();
    }

    private static double evaluations(List<Performance> results) {
        return results.stream().mapToDouble(SearchRuns::evaluations).sum();
    }

    /** An algorithm that cannot apply has failed, and a failure counts as the whole budget. */
    private static double evaluations(Performance result) {
        return result.reason().isPresent() ? result.budget() : result.meanEvaluations();
    }
}
