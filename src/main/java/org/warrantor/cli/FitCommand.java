package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.fit.FitFindings;
import org.warrantor.internal.fit.ModelChoice;
import org.warrantor.internal.fit.data.DataSource;
import org.warrantor.internal.fit.data.FieldData;
import org.warrantor.internal.io.FittedFile;
import org.warrantor.internal.io.OutputFile;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.field.FitPresentation;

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
    public String operands() {
        return "DATA";
    }

    @Override
    public String example() {
        return "fit problems/pump-lives.csv --out fitted.yaml";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--out", "FILE", "Write the best model, for a problem file to use as 'product: FILE'.");
        arguments.declare("--confidence", "LEVEL", "Of the intervals; by default 0.95.");
        DataOptions.declare(arguments);
        arguments.declare(Shared.THREADS, Shared.FORMAT, Shared.REPORT);
    }

    @Override
    public void run(Request request) throws IOException {
        OutputFile out = request.output("--out");
        DataOptions options = new DataOptions(request);
        ModelChoice choice = options.choice();
        double confidence = options.stated.confidence();
        FieldData data = options.data();
        FitFindings findings =
                request.watched(0, () -> FitFindings.of(data, choice, confidence, request.evaluator.workers()));
        if (out != null) {
            out.write(file -> file.write(FittedFile.text(findings)));
            request.notice("Wrote " + findings.product().model().name() + " to " + out.path() + ".");
        }
        DataSource source = data.source();
        request.write(
                source.file(),
                new Definition.Units(source.timeUnit(), source.usageUnit(), ""),
                findings.entries(),
                new FitPresentation(findings));
    }
}
