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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** What every command shares: the problem file, the options, and the writing of results. */
final class Request {
    interface Table<T> {
        void write(Report<T> report, Writer out) throws IOException;
    }

    private static final int MOST_RESULTS = 50_000;

    final Evaluator evaluator;

    /** One for each combination of {@code --over}, the last of those changing fastest. */
    final List<Definition> problems;

    private final String command;
    private final ParseResult parsed;
    private final Writer out;
    private final PrintWriter err;
    private final String format;
    private final List<String> swept = new ArrayList<>();
    private final Set<String> fixed = new HashSet<>();

    static void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel("FILE")
                .description("The problem, in YAML or JSON.")
                .build());
        repeatable(spec, "--set", "NAME=VALUE", "Fix a parameter. Repeatable.");
        repeatable(spec, "--over", "NAME=VALUES", "One result for each of 1,2,5 or from:to:step. Repeatable.");
        option(spec, "--strategy", "NAME", "Only this strategy.");
        option(spec, "--method", "METHOD", "auto (the default), deterministic or simulation.");
        option(spec, "--precision", "ERROR", "Relative. By default 1e-6, or a standard error of 1e-3 if simulated.");
        option(spec, "--seed", "N", "Of the random numbers; by default 1.");
        option(spec, "--threads", "N", "By default one per core. No result depends on it.");
        option(spec, "--format", "FORMAT", "table (the default), json or csv.");
    }

    static void option(CommandSpec spec, String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .type(String.class)
                .paramLabel(label)
                .description(description)
                .build());
    }

    private static void repeatable(CommandSpec spec, String name, String label, String description) {
        spec.addOption(OptionSpec.builder(name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(description)
                .build());
    }

    Request(String command, ParseResult parsed, Writer out, PrintWriter err) {
        this.command = command;
        this.parsed = parsed;
        this.out = out;
        this.err = err;
        format = choice("--format", List.of("table", "json", "csv"));
        evaluator = new Evaluator(settings());
        problems = combinations(problem());
    }

    @Nullable
    String value(String option) {
        OptionSpec matched = parsed.matchedOption(option);
        return matched == null
                ? null
                : TextFile.composed(matched.originalStringValues().get(0));
    }

    private List<String> values(String option) {
        OptionSpec matched = parsed.matchedOption(option);
        return matched == null ? List.of() : matched.originalStringValues();
    }

    void refuseTogether(String one, String other) {
        if (value(one) != null && value(other) != null) {
            throw new BadInput(Place.of(one), "cannot be used with " + other);
        }
    }

    /** The first choice is the default. */
    private String choice(String option, List<String> choices) {
        String word = Objects.requireNonNullElse(value(option), choices.get(0)).toLowerCase(Locale.ROOT);
        if (!choices.contains(word)) {
            throw new BadInput(Place.of(option), Wording.unknown("value", word, choices));
        }
        return word;
    }

    private Settings settings() {
        String precision = value("--precision");
        String threads = value("--threads");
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
        String seed = value("--seed");
        try {
            return seed == null ? Settings.DEFAULT_SEED : Long.parseLong(seed.strip());
        } catch (NumberFormatException e) {
            throw new BadInput(
                    Place.of("--seed"),
                    "must be a whole number of at most 18 digits, but is " + Wording.quoted(String.valueOf(seed)));
        }
    }

    private Definition problem() {
        if (!parsed.hasMatchedPositional(0)) {
            throw new BadInput(Place.of("warrantor " + command), "name a problem file, such as problems/gearbox.yaml");
        }
        String name = parsed.matchedPositional(0).originalStringValues().get(0);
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
        for (String setting : values("--set")) {
            String[] parts = assignment(setting, place);
            problem = problem.with(parts[0], Values.number(parts[1], Domain.ANY, place), place);
        }
        String strategy = value("--strategy");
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
        for (String over : values("--over")) {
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
