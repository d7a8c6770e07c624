package org.warrantor.cli;

import java.io.IOException;

final class SchemaCommand implements Command {
    @Override
    public String name() {
        return "schema";
    }

    @Override
    public String purpose() {
        return "The JSON Schema of a problem file, for editors.";
    }

    @Override
    public String example() {
        return "schema --help";
    }

    @Override
    public void run(Request request) throws IOException {
        throw new IOException(name() + " is not built yet");
    }
}
