package org.warrantor.cli;

import java.io.IOException;

final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String purpose() {
        return "Every strategy optimised and ranked, with its gap to the best rule.";
    }

    @Override
    public String example() {
        return "compare --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
