package org.warrantor.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Deterministic;
import org.warrantor.internal.evaluate.Divergence;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.evaluate.Sample;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Resolution;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Parameters;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.problem.Unworkable;

/**
 * A strategy's cost and constraints as functions of its ranges, each point computed once per stage. Simulated points
 * all use the same random numbers, so that their differences are far more exact than their values; those numbers are
 * not the ones that the final evaluation uses.
 */
final class Landscape {
    /** A rough deterministic pass that takes more steps than this is slower than a rough simulation. */
    private static final long SLOW = 100_000;

    /** Past this, fine passes would take seconds each, and the whole search is simulated. */
    private static final long TOO_SLOW = 400_000;

    private static final long PILOT_UNITS = 12_000;
    private static final double MOST_UNITS = 3e6;

    final Space space;
    private final Scenario scenario;
    private final Evaluator evaluator;
    final Constraints constraints;
    private final Map<Key, Point> known = new ConcurrentHashMap<>();
    private final long seed;
    private final double[] probe;
    private boolean simulated;
    private boolean slow;
    private double unitsNeeded;
    private double eventsPerUnit;

    Landscape(Scenario scenario, Evaluator evaluator) {
        this.scenario = scenario;
        this.evaluator = evaluator;
        seed = Draws.mix(evaluator.settings().seed()) + 1;
        Parameters parameters = scenario.definition().parameters();

        constraints = new Constraints(scenario);
        space = new Space(scenario, parameters.ranges(constraints.ranges));
        double[] positions = new double[space.size()];
        Arrays.setAll(positions, i -> 0.35 + 0.3 * (i + 0.5) / positions.length); // in order, so that no zone is empty
        probe = space.values(positions);
    }

    /** Chooses the method for the whole box from one ordinary point. */
    void survey() {
        try {
            Plan plan = plan(probe);
            simulated = !evaluator.triesDeterministic(plan);
            if (!simulated && Divergence.reason(plan).isEmpty()) {
                Budget budget = budget(Stage.ROUGH);
                new Deterministic(plan, null).brief(Resolution.of(Stage.ROUGH.tolerance, false), budget);
                slow = budget.spent() > SLOW && evaluator.settings().route() == Settings.Route.AUTO;
            }
        } catch (Budget.Exceeded e) {
            simulated = evaluator.settings().route() == Settings.Route.AUTO;
        } catch (Unworkable e) {
            simulated = evaluator.settings().route() == Settings.Route.SIMULATION;
        }
    }

    private Budget budget(Stage stage) {
        boolean noOtherWay = evaluator.settings().route() == Settings.Route.DETERMINISTIC;
        return new Budget(
                noOtherWay || stage == Stage.FINE ? 100 * TOO_SLOW : stage == Stage.MEDIUM ? 20 * TOO_SLOW : TOO_SLOW);
    }

    boolean simulated() {
        return simulated;
    }

    boolean roughIsSimulated() {
        return simulated || slow;
    }

    boolean constrained() {
        return constraints.size() > 0;
    }

    /** The share by which two fine costs must differ to count as different. */
    double noise() {
        return simulated
                ? evaluator.settings().simulationPrecision() / 20
                : Math.min(1e-5, evaluator.settings().deterministicPrecision() / 10);
    }

    int evaluations() {
        return known.size();
    }

    Plan plan(double[] values) {
        try {
            return scenario.plan(space.ranges, values);
        } catch (BadInput e) { // a constraint may be there to keep the search from a point that has no meaning
            double[] slots = scenario.definition().parameters().values(space.ranges, values);
            if (constraints.exclude(slots)) {
                throw new Unworkable(new Place(e.file(), e.line(), e.column()), e.reason());
            }
            throw e;
        }
    }

    boolean maintained() {
        return !scenario.strategy().maintenance().isEmpty();
    }

    <T> List<T> inParallel(int count, IntFunction<T> task) {
        return evaluator.workers().map(count, task);
    }

    List<Point> at(List<double[]> points, Stage stage) {
        return inParallel(points.size(), i -> at(points.get(i), stage));
    }

    Point at(double[] values, Stage stage) {
        Key key = new Key(values, stage);
        Point point = known.get(key);
        if (point == null) {
            Workers.stopIfInterrupted();
            point = compute(values, stage);
            known.put(key, point);
            evaluator.progress().triedPoint();
        }
        return point;
    }

    private Point compute(double[] values, Stage stage) {
        try {
            Plan plan = plan(values);
            if (Divergence.reason(plan).isEmpty()) {
                boolean exact = !simulated && !(slow && stage == Stage.ROUGH) && evaluator.triesDeterministic(plan);
                Point point = exact ? deterministic(plan, values, stage) : null;
                return point != null ? point : simulate(plan, values, stage);
            }
        } catch (Unworkable e) {
            // such a point is no candidate; if every point is one, the final evaluation reports it
        }
        return new Point(values, Double.POSITIVE_INFINITY, new double[constraints.size()]);
    }

    private @Nullable Point deterministic(Plan plan, double[] values, Stage stage) {
        double precision = evaluator.settings().deterministicPrecision();
        double tolerance =
                stage == Stage.FINE ? Math.min(stage.tolerance, (constrained() ? 1 : 10) * precision) : stage.tolerance;
        try {
            Budget budget = budget(stage);
            double[] brief = new Deterministic(plan, evaluator.cache())
                    .brief(Resolution.of(tolerance, stage == Stage.FINE), budget);
            double margin = stage == Stage.FINE ? tolerance / 2 : 0;
            return point(
                    plan, values, new Figure(brief[1], margin * brief[1]), new Figure(brief[0], margin * brief[0]));
        } catch (Budget.Exceeded e) {
            evaluator.refuseIfDeterministicOnly(
                    plan, "a unit's state is more than its age, or the work would be too long");
            return null;
        }
    }

    private Point simulate(Plan plan, double[] values, Stage stage) {
        pilot();
        long units = (long) Math.max(stage.leastUnits, unitsNeeded / stage.divisor);
        Sample sample = evaluator.simulator().run(plan, seed, units, (long) (20 * eventsPerUnit * (double) units));
        double margin = stage == Stage.FINE ? 2 : 0;
        return point(
                plan,
                values,
                new Figure(sample.cost().value(), margin * sample.cost().error()),
                new Figure(sample.failures().value(), margin * sample.failures().error()));
    }

    private synchronized void pilot() {
        if (unitsNeeded > 0) {
            return;
        }
        double spread = 1;
        eventsPerUnit = 50;
        try {
            Plan plan = plan(probe);
            if (Divergence.reason(plan).isEmpty()) {
                Sample sample = evaluator.simulator().run(plan, seed, PILOT_UNITS, 1_000_000);
                double error =
                        sample.failures().value() == 0 ? 1 : sample.cost().relativeError();
                spread = Math.max(1e-3, error * error * (double) sample.units());
                eventsPerUnit = (double) sample.events() / (double) sample.units();
            }
        } catch (Unworkable e) {
            // keep the guesses
        }
        double precision = evaluator.settings().simulationPrecision();
        unitsNeeded = Math.min(spread / precision / precision, Math.min(MOST_UNITS, 10 * MOST_UNITS / eventsPerUnit));
    }

    private Point point(Plan plan, double[] values, Figure cost, Figure failures) {
        return new Point(values, Math.max(0, cost.value()), constraints.excesses(plan, cost, failures));
    }

    private static final class Key {
        private final double[] values;
        private final Stage stage;

        Key(double[] values, Stage stage) {
            this.values = values;
            this.stage = stage;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && stage == that.stage && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values) + stage.divisor;
        }
    }
}
