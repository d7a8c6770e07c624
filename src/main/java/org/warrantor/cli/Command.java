package org.warrantor.cli;

import java.io.IOException;
import picocli.CommandLine.Model.CommandSpec;

interface Command {
    String name();

    /** One line for the help. */
    String purpose();

    /** Adds the options that this command has beside the shared ones. */
    default void declare(CommandSpec spec) {}

    void run(Request request) throws IOException;
}
