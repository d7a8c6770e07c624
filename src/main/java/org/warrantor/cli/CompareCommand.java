package org.warrantor.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.report.choice.ComparisonPresentation;
import org.warrantor.internal.rule.compare.Compared;
import org.warrantor.internal.rule.compare.Comparer;
import org.warrantor.internal.rule.compare.Crossing;
import org.warrantor.internal.rule.compare.Crossings;
import org.warrantor.internal.rule.compare.RankedStrategies;

final class CompareCommand implements Command {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public String purpose() {
        return "Every strategy optimised and ranked, with its gap to the best rule.";
    }

    @Override
    public String example() {
        return "compare problems/gearbox.yaml --weights cost=3,failures=1";
    }

    @Override
    public void declare(Arguments arguments) {
        RankFlags.declare(
                arguments, "Of cost, failures, risk and downtime: 3,1,1 or cost=3,risk=1. Default: cost alone.");
        arguments.declare(Shared.values());
    }

    @Override
    public void run(Request request) throws IOException {
        Comparer comparer = new Comparer(request.evaluator, RankFlags.read(request.arguments));
        Problems problems = request.problems();
        Workers workers = request.evaluator.workers();
        List<RankedStrategies> comparisons = request.watched(
                problems.size() * problems.stated.names().size(),
                () -> workers.map(problems.size(), p -> comparer.compare(problems.get(p))));
        List<Crossing> crossings = problems.swept.isEmpty()
                ? List.of()
                : request.watched(0, () -> crossings(comparer, problems, comparisons, workers));
        List<Compared> results = new ArrayList<>();
        comparisons.forEach(comparison -> results.addAll(comparison.strategies()));
        request.write(
                problems.stated.name(),
                problems.stated.units(),
                results,
                new ComparisonPresentation(comparisons, crossings));
    }

    /** Along the last swept parameter, for each combination of the others. */
    private static List<Crossing> crossings(
            Comparer comparer, Problems problems, List<RankedStrategies> comparisons, Workers workers) {
        int last = problems.swept.size() - 1;
        double[] values = problems.values.get(last);
        List<List<Crossing>> found = workers.map(comparisons.size() / values.length, sweep -> {
            int first = sweep * values.length;

            Map<String, Double> others = new LinkedHashMap<>();
            problems.swept
                    .subList(0, last)
                    .forEach(name -> others.put(name, comparisons.get(first).value(name)));
            return Crossings.along(
                    comparer,
                    problems.get(first),
                    problems.swept.get(last),
                    others,
                    values,
                    comparisons.subList(first, first + values.length));
        });
        return found.stream().flatMap(List::stream).toList();
    }
}
