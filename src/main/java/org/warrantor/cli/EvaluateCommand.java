package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.report.Documents;
import org.warrantor.internal.report.EvaluationTable;

final class EvaluateCommand implements Command {
    @Override
    public String name() {
        return "evaluate";
    }

    @Override
    public String purpose() {
        return "Expected cost and failures of each strategy, at the parameters' values.";
    }

    @Override
    public void run(Request request) throws IOException {
        request.answer(
                () -> new Study(request.evaluator).evaluate(request.problems), Documents::of, EvaluationTable::write);
    }
}
