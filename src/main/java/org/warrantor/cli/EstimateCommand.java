package org.warrantor.cli;

import java.io.IOException;

final class EstimateCommand implements Command {
    @Override
    public String name() {
        return "estimate";
    }

    @Override
    public String purpose() {
        return "Availability from a log of up and down times.";
    }

    @Override
    public String example() {
        return "estimate --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
