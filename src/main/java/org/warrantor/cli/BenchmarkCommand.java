package org.warrantor.cli;

import java.io.IOException;

final class BenchmarkCommand implements Command {
    @Override
    public String name() {
        return "benchmark";
    }

    @Override
    public String purpose() {
        return "Search algorithms against one another, at equal budgets.";
    }

    @Override
    public String example() {
        return "benchmark --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
