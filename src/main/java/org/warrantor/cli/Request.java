package org.warrantor.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.OutputFile;
import org.warrantor.internal.io.ProblemReader;
import org.warrantor.internal.io.TextFile;
import org.warrantor.internal.optimise.Algorithm;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.Csv;
import org.warrantor.internal.report.Json;
import org.warrantor.internal.report.Presentation;
import org.warrantor.internal.report.Report;
import org.warrantor.internal.report.chart.Illustration;
import org.warrantor.internal.report.html.Html;
import org.warrantor.internal.report.html.Provenance;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.internal.report.sheet.Terminal;

/** One run of a command: its arguments, its engine, the files that it reads and writes, and the writing of its results. */
final class Request {
    final Arguments arguments;
    final Evaluator evaluator;
    /** Standard output, for a command that has no results to format. */
    final Writer out;

    private final String command;
    private final PrintWriter err;
    private final String format;
    private final List<Provenance.Input> inputs = new ArrayList<>();
    private final List<OutputFile> outputs = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final @Nullable OutputFile page;
    private @Nullable Problems problems;

    Request(String command, Arguments arguments, Writer out, PrintWriter err) {
        this.command = command;
        this.arguments = arguments;
        this.out = out;
        this.err = err;
        format = arguments.choice("--format", List.of("table", "json", "csv"));
        evaluator = new Evaluator(settings());
        page = output("--report");
    }

    private Settings settings() {
        String algorithm = arguments.value("--algorithm");
        return new Settings(
                Settings.Route.valueOf(arguments
                        .choice("--method", List.of("auto", "deterministic", "simulation"))
                        .toUpperCase(Locale.ROOT)),
                arguments.number("--precision", Settings.PRECISION, Double.NaN),
                seed(),
                (int) arguments.number("--threads", Settings.THREADS, Settings.defaultThreads()),
                Settings.DEFAULT_CACHE_BYTES,
                algorithm == null
                        ? Settings.DEFAULT_ALGORITHM
                        : Algorithm.named(algorithm, Place.of("--algorithm")).label);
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

    /** Says something on standard error, and in the report. */
    void notice(String text) {
        if (!text.isEmpty()) {
            notices.add(text);
            err.println(Wording.printable(text));
        }
    }

    /** A table of data that the command is about to read. */
    Path input(String name) {
        Path path = path(name);
        ExampleCommand.refuseIfOnlyBundled(path);
        admit(new Provenance.Input(path, null));
        return path;
    }

    /** Reads a problem or a fitted model. */
    TextFile text(Path path) {
        TextFile file = TextFile.read(path);
        admit(new Provenance.Input(path, file.text()));
        notice(file.notice());
        return file;
    }

    private void admit(Provenance.Input input) {
        inputs.add(input);
        for (OutputFile output : outputs) {
            requireApart(output, input.path(), "an input");
        }
    }

    /** The file that an option names, known to be writable; null without the option. Ask before the work starts. */
    @Nullable
    OutputFile output(String option) {
        String name = arguments.value(option);
        if (name == null) {
            return null;
        }
        if (name.isBlank() || name.equals("-") || name.endsWith("/") || name.endsWith(File.separator)) {
            throw new BadInput(Place.of(option), "needs the name of a file, not " + Wording.quoted(name));
        }
        OutputFile output = OutputFile.at(path(arguments.values(option).get(0)));
        for (Provenance.Input input : inputs) {
            requireApart(output, input.path(), "an input");
        }
        for (OutputFile other : outputs) {
            requireApart(output, other.path(), "another output");
        }
        outputs.add(output);
        return output;
    }

    private static void requireApart(OutputFile output, Path other, String role) {
        if (output.is(other)) {
            throw new BadInput(
                    Place.of(Wording.printable(output.path().toString())),
                    "is also " + role + " of this command, and would be overwritten; choose another name");
        }
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInput(Place.of(Wording.printable(name)), "this is not a valid file name here");
        }
    }

    /** The problem file that is the command's one operand. */
    Problems problems() {
        if (problems == null) {
            problems = problems(arguments.operand("a problem file, such as problems/gearbox.yaml"));
        }
        return problems;
    }

    Problems problems(String name) {
        ExampleCommand.refuseIfOnlyBundled(path(name));
        TextFile file = text(path(name));
        return new Problems(file, ProblemReader.read(file, this::text, this::notice), arguments);
    }

    /** Answers the problem file: the work gives a list of results for each combination of {@code --over}. */
    <T> void answer(Supplier<List<List<T>>> work, Presentation<T> presentation) throws IOException {
        Definition problem = problems().get(0);
        List<T> results = new ArrayList<>();
        for (List<T> some : watched(problems().size() * problem.names().size(), work)) {
            results.addAll(some);
        }
        write(problem.name(), problem.units(), results, presentation);
    }

    /** Does work with progress on a terminal. The total is of results; 0 if it is not known. */
    <R> R watched(int total, Supplier<R> work) {
        ProgressLine line = new ProgressLine(evaluator.progress(), total, err);
        try {
            return work.get();
        } finally {
            line.stop();
        }
    }

    /** Writes the results in the format that was asked for, and then the report if one was: even after a pipe has closed. */
    <T> void write(String name, Definition.Units units, List<T> results, Presentation<T> presentation)
            throws IOException {
        Report<T> report = new Report<>(command, name, units, problems == null ? List.of() : problems.swept, results);
        Sheet sheet = new Sheet();
        if (page != null || format.equals("table")) {
            presentation.tabulate(report, sheet);
        }
        try {
            print(report, presentation, sheet);
        } catch (IOException e) {
            writePage(report, presentation, sheet);
            throw e;
        }
        writePage(report, presentation, sheet);
    }

    private <T> void print(Report<T> report, Presentation<T> presentation, Sheet sheet) throws IOException {
        switch (format) {
            case "json" -> Json.write(report, presentation, out);
            case "csv" -> Csv.write(report, presentation, out);
            default -> Terminal.write(report.name(), sheet, out);
        }
        out.flush();
    }

    private <T> void writePage(Report<T> report, Presentation<T> presentation, Sheet sheet) throws IOException {
        if (page != null) {
            Illustration illustration = watched(0, () -> presentation.illustrate(report));
            Long seed = arguments.declares("--seed") ? evaluator.settings().seed() : null;
            Provenance provenance = new Provenance(Main.version(), arguments.words(), inputs, seed, notices);
            page.writeBytes(html -> Html.write(report, presentation, illustration, sheet, provenance, html));
        }
    }
}
