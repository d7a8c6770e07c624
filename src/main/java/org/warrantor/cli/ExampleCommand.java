package org.warrantor.cli;

import java.io.IOException;

final class ExampleCommand implements Command {
    @Override
    public String name() {
        return "example";
    }

    @Override
    public String purpose() {
        return "List the bundled problems, or print one.";
    }

    @Override
    public String example() {
        return "example --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
