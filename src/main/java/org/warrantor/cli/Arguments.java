package org.warrantor.cli;

import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.io.TextFile;

/** One command's options and file name. Commons CLI reads them: it adds almost nothing to the time to start. */
final class Arguments {
    private final String command;
    private final Options options = new Options().addOption("h", "help", false, "Show this help.");
    private CommandLine parsed = CommandLine.builder().get();

    Arguments(String command) {
        this.command = "warrantor " + command;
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

    void parse(String[] args) {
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
            throw new BadInput(
                    Place.of(command), Wording.unknown("option", e.getOption().split("=", 2)[0], known));
        } catch (MissingArgumentException e) {
            throw new BadInput(
                    Place.of("--" + e.getOption().getLongOpt()),
                    "needs a value: " + e.getOption().getArgName());
        } catch (ParseException e) {
            throw new BadInput(Place.of(command), Wording.printable(String.valueOf(e.getMessage())));
        }
    }

    boolean wantsHelp() {
        return parsed.hasOption("help");
    }

    String help(String purpose) {
        StringBuilder text = new StringBuilder(
                "Usage: " + command + " FILE [OPTIONS]\n" + purpose + "\nFILE is the problem, in YAML or JSON.\n\n");
        for (Option option : options.getOptions()) {
            String usage = "--" + option.getLongOpt() + (option.hasArg() ? " " + option.getArgName() : "");
            text.append(String.format(
                    "  %-20s%s\n", usage, option.getDescription().replace("\n", "\n" + " ".repeat(22))));
        }
        return text.toString();
    }

    String file() {
        List<String> words = parsed.getArgList();
        if (words.size() != 1) {
            throw new BadInput(
                    Place.of(command),
                    words.isEmpty()
                            ? "name a problem file, such as problems/gearbox.yaml"
                            : Wording.quoted(words.get(1))
                                    + " is one argument too many; a name with spaces needs quotes");
        }
        return words.get(0);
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
