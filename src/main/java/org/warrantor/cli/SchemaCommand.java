package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.io.ProblemSchema;
import org.warrantor.internal.report.Json;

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
    public String operands() {
        return "";
    }

    @Override
    public String example() {
        return "schema > warrantor.schema.json";
    }

    @Override
    public void declare(Arguments arguments) {}

    @Override
    public void run(Request request) throws IOException {
        request.arguments.operands(0);
        Json.write(ProblemSchema.document(), request.out);
    }
}
