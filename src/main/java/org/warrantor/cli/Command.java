package org.warrantor.cli;

import java.io.IOException;

interface Command {
    String name();

    /** One line for the help. */
    String purpose();

    /** Adds the options that this command has beside the shared ones. */
    default void declare(Arguments arguments) {}

    void run(Request request) throws IOException;
}
