package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.report.evaluation.EvaluationPictures;
import org.warrantor.internal.report.evaluation.EvaluationPresentation;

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
    public String example() {
        return "evaluate problems/gearbox.yaml --set k1=2";
    }

    @Override
    public void run(Request request) throws IOException {
        request.answer(
                () -> new Study(request.evaluator).evaluate(request.problems()),
                new EvaluationPresentation(report ->
                        EvaluationPictures.evaluated(report, request.problems().get(0), request.evaluator)));
    }
}
