package org.warrantor.cli;

import java.io.IOException;

final class ReserveCommand implements Command {
    @Override
    public String name() {
        return "reserve";
    }

    @Override
    public String purpose() {
        return "The money to set aside for a fleet, and when it is paid.";
    }

    @Override
    public String example() {
        return "reserve --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
