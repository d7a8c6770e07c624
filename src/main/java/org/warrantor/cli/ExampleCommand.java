package org.warrantor.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.Examples;
import org.warrantor.internal.io.Examples.Example;
import org.warrantor.internal.report.sheet.Grid;
import org.warrantor.internal.report.sheet.Sheet;
import org.warrantor.internal.report.sheet.Terminal;

final class ExampleCommand implements Command {
    @Override
    public String name() {
        return "example";
    }

    @Override
    public String purpose() {
        return "List the bundled problems and tables, or print one.";
    }

    @Override
    public String operands() {
        return "[NAME]";
    }

    @Override
    public String example() {
        return "example gearbox > mine.yaml";
    }

    @Override
    public void declare(Arguments arguments) {}

    @Override
    public void run(Request request) throws IOException {
        List<String> wanted = request.arguments.operands(1);
        if (wanted.isEmpty()) {
            list(request);
            return;
        }
        Example example = Examples.find(wanted.get(0), Place.of("warrantor example"));
        request.out.write(example.text());
        for (Example needed : Examples.neededBy(example)) {
            request.notice(
                    "This problem reads " + needed.fileName() + ". Put that in the same folder: " + saving(needed));
        }
    }

    private static String saving(Example example) {
        return "warrantor example " + example.name() + " > " + example.fileName();
    }

    /** The help and the manual name files under {@code problems/}, which a user in another folder does not have. */
    static void refuseIfOnlyBundled(Path path) {
        if (!path.startsWith("problems") || Files.exists(path)) {
            return;
        }
        try {
            for (Example example : Examples.all()) {
                if (path.equals(Path.of("problems", example.file()))) {
                    throw new BadInput(
                            Place.of(path.toString()), "there is no such file here; to get a copy: " + saving(example));
                }
            }
        } catch (IOException e) {
            // without the hint, the reader says that the file is missing
        }
    }

    private void list(Request request) throws IOException {
        Grid problems = new Grid(List.of("<problem", "<question"));
        Grid tables = new Grid(List.of("<table", "<question"));
        Grid companions = new Grid(List.of("<file that goes with a problem", "<what it holds"));
        for (Example example : Examples.all()) {
            Grid grid = example.isProblem() ? problems : example.isCompanion() ? companions : tables;
            grid.add(List.of(example.name(), example.comment()));
        }
        Sheet sheet = new Sheet();
        List.of(problems, tables, companions).forEach(sheet::add);
        sheet.say("To start your own from one: warrantor " + example());
        Terminal.write("Examples", sheet, request.out);
    }
}
