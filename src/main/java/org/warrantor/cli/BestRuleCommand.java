package org.warrantor.cli;

import java.io.IOException;

final class BestRuleCommand implements Command {
    @Override
    public String name() {
        return "best-rule";
    }

    @Override
    public String purpose() {
        return "The least expected cost that any strategy can reach, and the rule that reaches it.";
    }

    @Override
    public String example() {
        return "best-rule --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
