package org.warrantor.cli;

import java.io.IOException;

final class ForecastCommand implements Command {
    @Override
    public String name() {
        return "forecast";
    }

    @Override
    public String purpose() {
        return "The claims to come from the units in the field.";
    }

    @Override
    public String example() {
        return "forecast --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
