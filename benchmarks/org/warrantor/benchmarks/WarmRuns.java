package org.warrantor.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.Warrantor;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.recursion.IntegralCache;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Scenario;

/** Compares two ways of doing one thing inside a JVM that has already compiled both. */
final class WarmRuns {
    private WarmRuns() {}

    static void run(Scoreboard board) {
        Warrantor engine = Warrantor.with(Options.builder().threads(1).build());
        board.atMost(
                "32 zones against 8", board.ratio(repeated(engine, zones(32)), repeated(engine, zones(8))), "times", 5);

        Problem joint = Problem.load(Path.of("problems/bivariate-weibull.yaml"));
        board.atLeast(
                "simulation, speed on two threads against one",
                board.ratio(simulation(joint, 1), simulation(joint, 2)),
                "times",
                1.7);

        board.atLeast(
                "--over, speed on two threads against one",
                board.ratio(sweep("kijima-2", "d", 100, 1), sweep("kijima-2", "d", 100, 2)),
                "times",
                1.7);

        Definition manyZones = ProblemReader.read(TextFile.read(Path.of("problems/many-zones.yaml")));
        double cacheOff =
                board.ratio(() -> optimise(manyZones, 0), () -> optimise(manyZones, Settings.DEFAULT_CACHE_BYTES));
        IntegralCache cache = optimise(manyZones, Settings.DEFAULT_CACHE_BYTES);
        board.note(
                "optimise many-zones, cache hit rate",
                100.0 * (double) cache.hits() / (double) (cache.hits() + cache.misses()),
                "%");
        board.note("optimise many-zones, time with the cache off", cacheOff, "times");
        double scan = board.ratio(() -> scan(manyZones, 0), () -> scan(manyZones, Settings.DEFAULT_CACHE_BYTES));
        board.note("moving its first zone, time with the cache off", scan, "times");
    }

    /** What {@code evaluate --over} does, for values from 0.2 to 0.8. */
    static Runnable sweep(String example, String parameter, int count, int threads) {
        Definition problem = ProblemReader.read(TextFile.read(Path.of("problems", example + ".yaml")));
        List<Definition> problems = IntStream.range(0, count)
                .mapToObj(i -> problem.with(parameter, 0.2 + 0.6 * i / count, problem.place()))
                .toList();
        return () -> new Study(evaluator(threads, Settings.DEFAULT_CACHE_BYTES)).evaluate(problems);
    }

    private static Evaluator evaluator(int threads, long cacheBytes) {
        return new Evaluator(new Settings(Settings.Route.AUTO, Double.NaN, Settings.DEFAULT_SEED, threads, cacheBytes));
    }

    private static void scan(Definition problem, long cacheBytes) {
        Evaluator evaluator = evaluator(1, cacheBytes);
        for (int i = 0; i < 100; i++) {
            Definition moved = problem.with("k1", 0.02 * i, problem.place());
            evaluator.evaluateCached(new Scenario(moved, moved.strategies().get(0)).statedPlan());
        }
    }

    /** The product of many-zones.yaml, with equal zones and a repair at the first failure of each inner one. */
    static Problem zones(int count) {
        StringBuilder zones = new StringBuilder();
        for (int z = 1; z < count; z++) {
            zones.append("{until: ")
                    .append(10.0 * z / count)
                    .append(z == 1 ? "" : ", first: " + (0.3 + 0.5 * z / count))
                    .append("}, ");
        }
        return Problem.parse(
                "{version: 1, product: {lifetime: {type: weibull, shape: 3, scale: 2}}, warranty: {period: 10},"
                        + " costs: {repair: 100 + 300*degree^2}, strategies: [{name: zones, zones: [" + zones
                        + "{}]}]}");
    }

    private static Runnable repeated(Warrantor engine, Problem problem) {
        return () -> {
            for (int i = 0; i < 100; i++) {
                engine.evaluate(problem);
            }
        };
    }

    private static Runnable simulation(Problem problem, int threads) {
        Warrantor engine = Warrantor.with(
                Options.builder().threads(threads).precision(3e-4).build());
        return () -> engine.evaluate(problem, "same degrees throughout");
    }

    private static IntegralCache optimise(Definition problem, long cacheBytes) {
        Evaluator evaluator = evaluator(1, cacheBytes);
        new Study(evaluator).optimise(List.of(problem));
        return evaluator.cache();
    }
}
