package org.warrantor.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Csv;
import org.warrantor.internal.report.Json;
import org.warrantor.internal.report.Report;

/** What every command shares: the problem file, the options, and the writing of results. */
final class Request {
    interface Table<T> {
        void write(Report<T> report, Writer out) throws IOException;
    }

    private static final int MOST_RESULTS = 50_000;

    final Arguments arguments;
    final Evaluator evaluator;

    /** One for each combination of {@code --over}, the last of those changing fastest. */
    final List<Definition> problems;

    private final String command;

    private final Writer out;
    private final PrintWriter err;
    private final String format;
    private final List<String> swept = new ArrayList<>();
    private final Set<String> fixed = new HashSet<>();

    static void declare(Arguments arguments) {
        arguments.declare("--set", "NAME=VALUE", "Fix a parameter. Repeatable.");
        arguments.declare("--over", "NAME=VALUES", "One result for each of 1,2,5 or from:to:step. Repeatable.");
        arguments.declare("--strategy", "NAME", "Only this strategy.");
        arguments.declare("--method", "METHOD", "auto (the default), deterministic or simulation.");
        arguments.declare(
                "--precision", "ERROR", "Relative. By default 1e-6, or a standard error of 1e-3 if simulated.");
        arguments.declare("--seed", "N", "Of the random numbers; by default 1.");
        arguments.declare("--threads", "N", "By default one per core. No result depends on it.");
        arguments.declare("--format", "FORMAT", "table (the default), json or csv.");
    }

    Request(String command, Arguments arguments, Writer out, PrintWriter err) {
        this.command = command;
        this.arguments = arguments;
        this.out = out;
        this.err = err;
        format = choice("--format", List.of("table", "json", "csv"));
        evaluator = new Evaluator(settings());
        problems = combinations(problem());
    }

    /** The first choice is the default. */
    private String choice(String option, List<String> choices) {
        String word = Objects.requireNonNullElse(arguments.value(option), choices.get(0))
                .toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw new BadInput(Place.of(option), Wording.unknown("value", word, choices));
        }
        return word;
    }

    private Settings settings() {
        String precision = arguments.value("--precision");
        String threads = arguments.value("--threads");
        return new Settings(
                Settings.Route.valueOf(choice("--method", List.of("auto", "deterministic", "simulation"))
                        .toUpperCase(Locale.ROOT)),
                precision == null ? Double.NaN : Values.number(precision, Settings.PRECISION, Place.of("--precision")),
                seed(),
                threads == null
                        ? Settings.defaultThreads()
                        : (int) Values.number(threads, Settings.THREADS, Place.of("--threads")),
                Settings.DEFAULT_CACHE_BYTES);
    }

    private long seed() {
        String seed = arguments.value("--seed");
        try {
            return seed == null ? Settings.DEFAULT_SEED : Long.parseLong(seed.strip());
        } catch (NumberFormatException e) {
            throw new BadInput(
                    Place.of("--seed"),
                    "must be a whole number of at most 18 digits, but is " + Wording.quoted(String.valueOf(seed)));
        }
    }

    private Definition problem() {
        String name = arguments.file();
        TextFile file;
        try {
            file = TextFile.read(Path.of(name));
        } catch (InvalidPathException e) {
            throw new BadInput(Place.of(Wording.printable(name)), "this is not a valid file name here");
        }
        if (!file.notice().isEmpty()) {
            err.println(file.notice());
        }
        Definition problem = ProblemReader.read(file);
        Place place = Place.of("--set");
        for (String setting : arguments.values("--set")) {
            String[] parts = assignment(setting, place);
            problem = problem.with(parts[0], Values.number(parts[1], Domain.ANY, place), place);
        }
        String strategy = arguments.value("--strategy");
        return strategy == null ? problem : problem.only(strategy, Place.of("--strategy"));
    }

    private String[] assignment(String text, Place place) {
        String[] parts = TextFile.composed(text).split("=", 2);
        if (parts.length != 2) {
            throw new BadInput(place, "write name=value, not " + Wording.quoted(text));
        }
        parts[0] = parts[0].strip();
        if (!fixed.add(parts[0])) {
            throw new BadInput(place, Wording.quoted(parts[0]) + " is given twice");
        }
        return parts;
    }

    private List<Definition> combinations(Definition problem) {
        Place place = Place.of("--over");
        List<double[]> lists = new ArrayList<>();
        long count = 1;
        for (String over : arguments.values("--over")) {
            String[] parts = assignment(over, place);
            swept.add(parts[0]);
            lists.add(Values.list(parts[1], place));
            count *= lists.get(lists.size() - 1).length;
            if (count > Values.MOST || count * problem.strategies().size() > MOST_RESULTS) {
                throw new BadInput(
                        place,
                        "too many combinations: the limit is " + Values.MOST + ", and " + MOST_RESULTS
                                + " results in all");
            }
        }
        int total = (int) count;
        return new AbstractList<>() { // made on demand, since each holds its own parameters
            @Override
            public Definition get(int index) {
                Definition combination = problem;
                for (int i = lists.size() - 1, rest = index; i >= 0; rest /= lists.get(i--).length) {
                    combination = combination.with(swept.get(i), lists.get(i)[rest % lists.get(i).length], place);
                }
                return combination;
            }

            @Override
            public int size() {
                return total;
            }
        };
    }

    /** Does the work, with progress on a terminal, and writes nothing unless all of it succeeds. */
    <T> void answer(Supplier<List<List<T>>> work, Function<T, Map<String, @Nullable Object>> document, Table<T> table)
            throws IOException {
        Definition problem = problems.get(0);
        List<T> results = new ArrayList<>();
        ProgressLine line = new ProgressLine(
                evaluator.progress(), problems.size() * problem.strategies().size(), err);
        try {
            for (List<T> some : work.get()) {
                results.addAll(some);
            }
        } finally {
            line.stop();
        }
        Report<T> report = new Report<>(command, problem, swept, results);
        switch (format) {
            case "json" -> Json.write(report, document, out);
            case "csv" -> Csv.write(report, document, out);
            default -> table.write(report, out);
        }
    }
}
