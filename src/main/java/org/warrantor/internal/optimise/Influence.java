package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.ResultSketch;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Parameters;

/**
 * How the cost of a result moves when one number of the problem is a tenth lower or higher, and every choice stays as
 * it is. A change is 0 if it is within twice its error, and NaN if the problem has no finite answer there.
 */
public record Influence(String name, double whenLower, double whenHigher) {
    public static final double SHARE = 0.1;
    public static final int MOST_NUMBERS = 30;

    /**
     * Those that move it at all, the greatest first. The parameters are tried before the literals.
     *
     * @param literals for the numbers that have no name, the problem with that number times a factor
     */
    public static List<Influence> of(ResultSketch sketch, Map<String, DoubleFunction<Definition>> literals) {
        Definition problem = sketch.candidate().definition();
        Map<String, DoubleFunction<Definition>> numbers = new LinkedHashMap<>();
        Parameters parameters = problem.parameters();
        parameters.named(parameters.values(List.of(), new double[0])).forEach((name, value) -> {
            if (value != 0) {
                numbers.put(name, factor -> problem.with(name, factor * value, problem.place()));
            }
        });
        numbers.putAll(literals);
        Optional<Figures> base = figures(sketch, () -> problem);
        List<Influence> found = new ArrayList<>();
        for (Map.Entry<String, DoubleFunction<Definition>> number : numbers.entrySet().stream()
                .limit(base.isPresent() ? MOST_NUMBERS : 0)
                .toList()) {
            Influence influence = new Influence(
                    number.getKey(),
                    change(figures(sketch, () -> number.getValue().apply(1 - SHARE)), base.orElseThrow()),
                    change(figures(sketch, () -> number.getValue().apply(1 + SHARE)), base.orElseThrow()));
            if (influence.size() > 0) {
                found.add(influence);
            }
        }
        found.sort(Comparator.comparingDouble(influence -> -influence.size()));
        return found;
    }

    private static Optional<Figures> figures(ResultSketch sketch, Supplier<Definition> variant) {
        return sketch.ask(evaluator -> {
            Definition problem = variant.get();
            Candidate candidate = Candidates.of(problem.only(sketch.candidate().name(), problem.place()))
                    .get(0);
            return sketch.chosen(candidate).evaluate(evaluator).figures();
        });
    }

    private static double change(Optional<Figures> changed, Figures base) {
        if (changed.isEmpty() || !Double.isFinite(changed.get().cost().value())) {
            return Double.NaN;
        }
        Figure change = changed.get().minus(base);
        return Math.abs(change.value()) > 2 * change.error() ? change.value() : 0;
    }

    private double size() {
        return Math.max(
                Double.isNaN(whenLower) ? 0 : Math.abs(whenLower), Double.isNaN(whenHigher) ? 0 : Math.abs(whenHigher));
    }
}
