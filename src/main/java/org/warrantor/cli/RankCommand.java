package org.warrantor.cli;

import java.io.IOException;

final class RankCommand implements Command {
    @Override
    public String name() {
        return "rank";
    }

    @Override
    public String purpose() {
        return "Any table of alternatives, ranked on several criteria.";
    }

    @Override
    public String example() {
        return "rank --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
