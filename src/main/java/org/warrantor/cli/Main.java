package org.warrantor.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.result.InputException;

/** The command line. Exit status 0 is done, 2 is bad input, and 1 is anything else. */
public final class Main {
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        Writer out = new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        System.exit(run(args, out, err));
    }

    static int run(String[] args, Writer out, PrintWriter err) {
        try {
            int status = dispatch(args, out, err);
            out.flush();
            return status;
        } catch (InputException e) {
            err.println(e.getMessage());
            return BAD_INPUT;
        } catch (IOException e) {
            err.println("warrantor: the results could not be written: " + e.getMessage());
        } catch (OutOfMemoryError e) {
            err.println("warrantor: out of memory; allow more with WARRANTOR_OPTS=-Xmx2g, or use fewer --threads");
        } catch (RuntimeException | StackOverflowError e) {
            err.println("warrantor: internal error, please report it with the problem file: " + e);
        }
        return 1;
    }

    static List<Command> commands() {
        return List.of(
                new EvaluateCommand(),
                new OptimiseCommand(),
                new BestRuleCommand(),
                new CompareCommand(),
                new CurveCommand(),
                new FitCommand(),
                new ForecastCommand(),
                new ReserveCommand(),
                new EstimateCommand(),
                new RankCommand(),
                new BenchmarkCommand(),
                new ExampleCommand(),
                new SchemaCommand(),
                new CompletionCommand());
    }

    static String version() {
        return Objects.toString(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static int dispatch(String[] args, Writer out, PrintWriter err) throws IOException {
        if (args.length == 2 && args[0].equals("help")) {
            return dispatch(new String[] {args[1], "--help"}, out, err);
        }
        List<Command> commands = commands();
        String word = args.length == 0 ? "" : args[0].equals("optimize") ? "optimise" : args[0];
        List<String> names = new ArrayList<>();
        for (Command command : commands) {
            if (command.name().equals(word)) {
                run(command, Arrays.copyOfRange(args, 1, args.length), out, err);
                return 0;
            }
            names.add(command.name());
        }
        switch (word) {
            case "--version", "-V" -> out.write("warrantor " + version() + "\n");
            case "--help", "-h", "help" -> out.write(overview(commands));
            case "" -> err.print(overview(commands));
            default -> throw new BadInput(Place.of("warrantor"), Wording.unknown("command", word, names));
        }
        err.flush();
        return word.isEmpty() ? BAD_INPUT : 0;
    }

    private static String overview(List<Command> commands) {
        StringBuilder text = new StringBuilder("Usage: warrantor COMMAND FILE [OPTIONS]\n\n");
        for (Command command : commands) {
            text.append("  ")
                    .append(command.name())
                    .append(" ".repeat(12 - command.name().length()))
                    .append(command.purpose())
                    .append('\n');
        }
        return text
                + "\nwarrantor COMMAND --help lists a command's options, and warrantor --version gives the version.\n"
                + "\nExample:\n  warrantor example gearbox > mine.yaml\n  warrantor compare mine.yaml --report mine.html\n";
    }

    private static void run(Command command, String[] args, Writer out, PrintWriter err) throws IOException {
        Arguments arguments = new Arguments(command.name());

        command.declare(arguments);
        arguments.parse(args);
        if (arguments.has("--help")) {
            out.write(arguments.help(command));
        } else {
            command.run(new Request(command.name(), arguments, out, err));
        }
    }
}
