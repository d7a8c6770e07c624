package org.warrantor.cli;

import java.io.IOException;

final class FitCommand implements Command {
    @Override
    public String name() {
        return "fit";
    }

    @Override
    public String purpose() {
        return "Lifetime and repair models from field data.";
    }

    @Override
    public String example() {
        return "fit --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
