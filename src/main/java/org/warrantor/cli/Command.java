package org.warrantor.cli;

import java.io.IOException;

interface Command {
    String name();

    /** One line for the help. */
    String purpose();

    /** What follows the name in the help's line of usage; empty if nothing does. */
    default String operands() {
        return "FILE";
    }

    /** A whole command line for the help, from the command's name on. */
    String example();

    /** Adds the command's own options, and then the shared ones that it takes. */
    default void declare(Arguments arguments) {
        arguments.declare(Shared.values());
    }

    void run(Request request) throws IOException;
}
