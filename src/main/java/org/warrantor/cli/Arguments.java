package org.warrantor.cli;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.TextFile;

/** One command's options and file name. Commons CLI reads them: it adds almost nothing to the time to start. */
final class Arguments {
    /** In the help, a longer option has its description on the next line. */
    private static final int WIDEST_OPTION = 26;

    private final String command;
    private final Options options = new Options().addOption("h", "help", false, "Show this help.");
    private List<String> words = List.of();
    private CommandLine parsed = CommandLine.builder().get();

    Arguments(String command) {
        this.command = command;
    }

    /** Adds an option that takes a value. The name starts with two dashes. */
    void declare(String name, String label, String description) {
        options.addOption(Option.builder()
                .longOpt(name.substring(2))
                .hasArg()
                .argName(label)
                .desc(description)
                .get());
    }

    /** Adds an option that takes no value. */
    void declareFlag(String name, String description) {
        options.addOption(null, name.substring(2), false, description);
    }

    void declare(Shared... shared) {
        for (Shared one : shared) {
            declare(one.option, one.label, one.description);
        }
    }

    boolean declares(String option) {
        return options.hasLongOption(option.substring(2));
    }

    Collection<Option> options() {
        return options.getOptions();
    }

    private Place place() {
        return Place.of("warrantor " + command);
    }

    /** The command line, from the command's name on. */
    List<String> words() {
        List<String> line = new ArrayList<>(words);
        line.add(0, command);
        return line;
    }

    void parse(String[] args) {
        words = List.of(args);
        try {
            parsed = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, args);
        } catch (UnrecognizedOptionException e) {
            List<String> known = options.getOptions().stream()
                    .map(option -> "--" + option.getLongOpt())
                    .toList();
            throw new BadInput(place(), Wording.unknown("option", e.getOption().split("=", 2)[0], known));
        } catch (MissingArgumentException e) {
            throw new BadInput(
                    Place.of("--" + e.getOption().getLongOpt()),
                    "needs a value: " + e.getOption().getArgName());
        } catch (ParseException e) {
            throw new BadInput(place(), Wording.printable(String.valueOf(e.getMessage())));
        }
    }

    boolean has(String flag) {
        return parsed.hasOption(flag.substring(2));
    }

    String help(Command about) {
        String usage = ("warrantor " + command + " " + about.operands()).strip()
                + (options().size() > 1 ? " [OPTIONS]" : "");
        StringBuilder text = new StringBuilder("Usage: " + usage + "\n" + about.purpose() + "\n\n");
        int width = 0;
        for (Option option : options()) {
            width = Math.max(
                    width,
                    usage(option).length() > WIDEST_OPTION ? 0 : usage(option).length() + 2);
        }
        for (Option option : options()) {
            text.append("  ")
                    .append(usage(option))
                    .append(
                            usage(option).length() < width
                                    ? " ".repeat(width - usage(option).length())
                                    : "\n" + " ".repeat(width + 2))
                    .append(option.getDescription().replace("\n", "\n" + " ".repeat(width + 2)))
                    .append('\n');
        }
        return text + "\nExample:\n  warrantor " + about.example() + "\n";
    }

    private static String usage(Option option) {
        return "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : "");
    }

    /** The one word that is no option. If it is missing, the user is told to name what is wanted. */
    String operand(String wanted) {
        List<String> given = operands(1);
        if (given.isEmpty()) {
            throw new BadInput(place(), "name " + wanted);
        }
        return given.get(0);
    }

    List<String> operands(int most) {
        List<String> given = parsed.getArgList();
        if (given.size() > most) {
            throw new BadInput(
                    place(),
                    Wording.quoted(given.get(most)) + " is one argument too many; a name with spaces needs quotes");
        }
        return given;
    }

    /** One of some words, in any letter case. The first is the default. */
    String choice(String option, List<String> choices) {
        String word = Objects.requireNonNullElse(value(option), choices.get(0));
        for (String choice : choices) {
            if (choice.equalsIgnoreCase(word)) {
                return choice;
            }
        }
        throw new BadInput(Place.of(option), Wording.unknown("value", word, choices));
    }

    double number(String option, Domain domain, double otherwise) {
        String text = value(option);
        return text == null ? otherwise : Values.number(text, domain, Place.of(option));
    }

    /** The value of an option that may be given once; null if it was not. */
    @Nullable
    String value(String option) {
        List<String> values = values(option);
        if (values.size() > 1) {
            throw new BadInput(Place.of(option), "is given twice");
        }
        return values.isEmpty() ? null : TextFile.composed(values.get(0));
    }

    List<String> values(String option) {
        String[] values = parsed.getOptionValues(option.substring(2));
        return values == null ? List.of() : List.of(values);
    }

    void refuseTogether(String one, String other) {
        if (value(one) != null && value(other) != null) {
            throw new BadInput(Place.of(one), "cannot be used with " + other);
        }
    }
}
