package org.warrantor.cli;

import java.io.IOException;

final class CompletionCommand implements Command {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String purpose() {
        return "A script that completes commands and options in a shell.";
    }

    @Override
    public String example() {
        return "completion --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
