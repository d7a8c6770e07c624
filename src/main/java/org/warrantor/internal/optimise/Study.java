package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.problem.Definition;
import org.warrantor.result.Difference;
import org.warrantor.result.Evaluation;

/** Answers every strategy of one or more problems, and sets each problem's strategies side by side. */
public final class Study {
    record CostDifference(double value, double error, String from, boolean distinguishable) implements Difference {}

    private final Evaluator evaluator;

    public Study(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    public List<List<Evaluation>> evaluate(List<Definition> problems) {
        return each(problems, candidate -> candidate.stated().evaluate(evaluator));
    }

    public List<List<Evaluation>> optimise(List<Definition> problems) {
        return each(problems, new Optimiser(evaluator)::optimise);
    }

    private List<List<Evaluation>> each(List<Definition> problems, Function<Candidate, Answer> question) {
        return evaluator.workers().map(problems.size(), p -> {
            List<Candidate> candidates = Candidates.of(problems.get(p));
            return sideBySide(evaluator.workers().map(candidates.size(), s -> {
                Answer answer = question.apply(candidates.get(s));
                evaluator.progress().finishedResult();
                return answer;
            }));
        });
    }

    private static List<Evaluation> sideBySide(List<Answer> answers) {
        int cheapest = -1;
        for (int i = 0; i < answers.size(); i++) {
            if (answers.get(i).finite()
                    && (cheapest < 0
                            || answers.get(i).expectedCost().value()
                                    < answers.get(cheapest).expectedCost().value())) {
                cheapest = i;
            }
        }
        List<Evaluation> results = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            Answer answer = answers.get(i);
            Optional<Difference> difference = Optional.empty();
            if (answer.finite() && i != cheapest) {
                Figure gap = answer.figures().minus(answers.get(cheapest).figures());
                difference = Optional.of(new CostDifference(
                        gap.value(), gap.error(), answers.get(cheapest).strategy(), gap.value() > 2 * gap.error()));
            }
            results.add(new Answer(
                    answer.strategy(),
                    answer.parameters(),
                    answer.figures().withoutSample(),
                    answer.reason(),
                    difference,
                    answer.optimum(),
                    answer.notes()));
        }
        return List.copyOf(results);
    }
}
