package org.warrantor.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.problem.Range;
import org.warrantor.result.Evaluation;

/** One result at its own values, with a quicker and rougher evaluator for the many near results that a picture needs. */
public final class ResultSketch {
    private static final double DETERMINISTIC_PRECISION = 1e-5;
    private static final double SIMULATION_PRECISION = 5e-3;

    private final Evaluation result;
    private final Candidate candidate;
    private final Evaluator exact;
    private final Evaluator simulating;

    public ResultSketch(Candidate candidate, Evaluation result, Evaluator evaluator) {
        this.result = result;
        this.candidate = candidate;
        Settings settings = evaluator.settings();
        exact = like(
                settings,
                Settings.Route.DETERMINISTIC,
                Math.max(DETERMINISTIC_PRECISION, evaluator.precision(candidate)));
        simulating = like(
                settings, Settings.Route.SIMULATION, Math.max(SIMULATION_PRECISION, settings.simulationPrecision()));
    }

    private static Evaluator like(Settings settings, Settings.Route route, double precision) {
        return new Evaluator(
                new Settings(route, precision, settings.seed(), settings.threads(), settings.cacheBytes()));
    }

    public Evaluation result() {
        return result;
    }

    public Candidate candidate() {
        return candidate;
    }

    public boolean withoutMaintenance() {
        return result.optimum().isPresent() && result.optimum().get().noMaintenance();
    }

    public boolean simulated() {
        return result.method().equals(Scheme.SIMULATION.label());
    }

    /** What the result is of. */
    public Case chosen() {
        return chosen(candidate);
    }

    /** The same choices in a problem that differs in a number. */
    public Case chosen(Candidate variant) {
        Candidate kept = withoutMaintenance() ? variant.withoutMaintenance() : variant;
        List<Range> ranges = kept.ranges();
        double[] point = new double[ranges.size()];
        Arrays.setAll(
                point,
                i -> result.parameters()
                        .getOrDefault(ranges.get(i).name(), ranges.get(i).min()));
        return kept.at(ranges, point);
    }

    /** Asks by the kind of method that gave the result, and simulates where that does not reach. Empty if neither does. */
    public <T> Optional<T> ask(Function<Evaluator, T> question) {
        for (Evaluator evaluator : simulated() ? List.of(simulating) : List.of(exact, simulating)) {
            try {
                return Optional.of(question.apply(evaluator));
            } catch (BadInput e) {
                // the file was not written for these values, which is no fault of the result's
            }
        }
        return Optional.empty();
    }
}
