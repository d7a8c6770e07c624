package org.warrantor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.BestKnown;
import org.warrantor.internal.optimise.AlgorithmPerformance;
import org.warrantor.internal.optimise.Benchmark;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.choice.BenchmarkPresentation;

final class BenchmarkCommand implements Command {
    private static final int MOST_FILES = 1000;

    /** Every run is kept until the output is written. */
    private static final int MOST_RUNS = 50_000;

    private record Searchable(Candidate candidate, Map<String, Double> recorded) {}

    @Override
    public String name() {
        return "benchmark";
    }

    @Override
    public String purpose() {
        return "Search algorithms against one another, at equal budgets.";
    }

    @Override
    public String operands() {
        return "FILE...";
    }

    @Override
    public String example() {
        return "benchmark problems/gearbox.yaml --algorithms default,bobyqa,grid --budget 300 --seeds 5";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--algorithms", "NAME,...", "By default all:\n" + OptimiseCommand.ALGORITHMS);
        arguments.declare("--budget", "N", "The most evaluations in one run; by default 200 x (ranges + 1).");
        arguments.declare("--seeds", "N", "The runs of each algorithm, from --seed on; by default 10.");
        arguments.declare(
                Shared.SET,
                Shared.OVER,
                Shared.STRATEGY,
                Shared.METHOD,
                Shared.PRECISION,
                Shared.SEED,
                Shared.THREADS,
                Shared.FORMAT,
                Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        Benchmark benchmark = benchmark(request);
        List<String> files = request.arguments.operands(MOST_FILES);
        if (files.isEmpty()) {
            throw new BadInput(
                    Place.of("warrantor benchmark"), "name one or more problem files, such as problems/gearbox.yaml");
        }
        List<Searchable> entries = new ArrayList<>();
        List<String> swept = List.of();
        for (String file : files) {
            Problems problems = request.problems(file);
            swept = problems.swept;
            entries.addAll(entries(request, file, problems));
            if ((long) entries.size() * benchmark.runsPerStrategy() > MOST_RUNS) {
                throw new BadInput(
                        Place.of("warrantor benchmark"),
                        "too many runs: the limit is " + MOST_RUNS + "; ask for fewer seeds, algorithms or problems");
            }
        }
        if (entries.isEmpty()) {
            throw new BadInput(
                    Place.of("warrantor benchmark"),
                    "there is nothing to search; give a strategy a range, such as k: {min: 0, max: 5}");
        }
        List<AlgorithmPerformance> results = request.watched(
                entries.size() * benchmark.runsPerStrategy(),
                () -> entries.stream()
                        .flatMap(entry -> benchmark.run(entry.candidate, entry.recorded).stream())
                        .toList());
        Definition first = entries.get(0).candidate.definition();
        boolean one = files.size() == 1;
        request.write(
                one ? first.name() : files.size() + " problems",
                one ? first.units() : new Definition.Units("", "", ""),
                results,
                new BenchmarkPresentation(swept));
    }

    private static Benchmark benchmark(Request request) {
        Arguments arguments = request.arguments;
        List<String> names = new ArrayList<>();
        for (String list : arguments.values("--algorithms")) {
            names.addAll(List.of(list.split(",", -1)));
        }
        int budget = (int) arguments.number("--budget", Benchmark.BUDGET, 0);
        return new Benchmark(
                request.evaluator,
                names,
                budget == 0 ? OptionalInt.empty() : OptionalInt.of(budget),
                (int) arguments.number("--seeds", Benchmark.SEEDS, Benchmark.USUAL_SEEDS),
                Place.of("--algorithms"));
    }

    private static List<Searchable> entries(Request request, String file, Problems problems) {
        Path path = Request.path(file);
        Path table = BestKnown.beside(path);
        List<BestKnown> records =
                Files.isRegularFile(table) ? BestKnown.read(request.input(table.toString())) : List.of();
        List<Searchable> entries = new ArrayList<>();
        List<String> idle = new ArrayList<>(problems.stated.names());
        for (Definition problem : problems) {
            for (Candidate candidate : Benchmark.searchable(problem)) {
                idle.remove(candidate.name());
                entries.add(new Searchable(candidate, BestKnown.point(records, path, candidate.name())));
            }
        }
        if (!idle.isEmpty()) {
            request.notice(file + ": left out, with no range to search: "
                    + String.join(", ", idle.stream().map(Wording::quoted).toList()));
        }
        return entries;
    }
}
