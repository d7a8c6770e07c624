package org.warrantor.cli;

import java.io.IOException;
import org.warrantor.internal.io.Literals;
import org.warrantor.internal.optimise.Study;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.report.evaluation.EvaluationPictures;
import org.warrantor.internal.report.evaluation.EvaluationPresentation;

final class OptimiseCommand implements Command {
    /** For the help. */
    static final String ALGORITHMS = "default, hill-climbing, late-acceptance, simulated-annealing,\n"
            + "tabu-search, bobyqa, cma-es, nelder-mead, grid, random.";

    @Override
    public String name() {
        return "optimise";
    }

    @Override
    public String purpose() {
        return "The least expected cost of each strategy, and the values of the ranges that reach it.";
    }

    @Override
    public String example() {
        return "optimise problems/gearbox.yaml --report gearbox.html";
    }

    @Override
    public void declare(Arguments arguments) {
        arguments.declare("--algorithm", "NAME", "The search, which is one of:\n" + ALGORITHMS);
        arguments.declare(Shared.values());
    }

    @Override
    public void run(Request request) throws IOException {
        request.answer(
                () -> new Study(request.evaluator).optimise(request.problems()), new EvaluationPresentation(report -> {
                    Definition problem = request.problems().get(0);
                    return EvaluationPictures.optimised(
                            report, problem, Literals.of(request.problems().file, problem), request.evaluator);
                }));
    }
}
