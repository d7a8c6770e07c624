package org.warrantor.cli;

import java.io.IOException;
import java.util.List;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.io.Examples;
import org.warrantor.internal.report.Grid;
import org.warrantor.internal.report.Sheet;
import org.warrantor.internal.report.Terminal;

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
        if (!wanted.isEmpty()) {
            request.out.write(Examples.text(Examples.find(wanted.get(0), Place.of("warrantor example"))));
            return;
        }
        Grid problems = new Grid(List.of("<problem", "<question"));
        Grid tables = new Grid(List.of("<table", "<question"));
        for (String name : Examples.names()) {
            (Examples.isTable(name) ? tables : problems).add(List.of(name, Examples.question(name)));
        }
        Sheet sheet = new Sheet();
        sheet.add(problems);
        sheet.add(tables);
        sheet.say("To start your own from one: warrantor " + example());
        Terminal.write("Examples", sheet, request.out);
    }
}
