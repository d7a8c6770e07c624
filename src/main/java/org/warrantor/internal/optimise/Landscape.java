package org.warrantor.internal.optimise;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Unworkable;

/** A candidate's cost and constraints as functions of its ranges, each point computed once per stage. */
final class Landscape {
    final Space space;
    final Constraints constraints;
    final Meter meter;

    private final Candidate candidate;
    private final Evaluator evaluator;
    private final Pricing pricing;
    private final Map<Key, Point> known = new ConcurrentHashMap<>();

    Landscape(Candidate candidate, Evaluator evaluator) {
        this.candidate = candidate;
        this.evaluator = evaluator;
        constraints = new Constraints(candidate);
        space = new Space(candidate, candidate.definition().parameters().ranges(constraints.ranges));
        meter = new Meter(space);
        double[] positions = new double[space.size()];
        Arrays.setAll(positions, i -> 0.35 + 0.3 * (i + 0.5) / positions.length); // in order, so that no zone is empty
        pricing = new Pricing(candidate, evaluator, constraints, () -> bound(space.values(positions)));
    }

    /** Chooses the method for the whole box from one ordinary point. */
    void survey() {
        pricing.survey();
    }

    boolean simulated() {
        return pricing.simulated();
    }

    boolean roughIsSimulated() {
        return pricing.roughIsSimulated();
    }

    boolean constrained() {
        return constraints.size() > 0;
    }

    /** The share by which two fine costs must differ to count as different. */
    double noise() {
        return pricing.noise();
    }

    int evaluations() {
        return known.size();
    }

    Case bound(double[] values) {
        try {
            return candidate.at(space.ranges, values);
        } catch (BadInput e) { // a constraint may be there to keep the search from a point that has no meaning
            double[] slots = candidate.definition().parameters().values(space.ranges, values);
            if (constraints.exclude(slots)) {
                throw new Unworkable(new Place(e.file(), e.line(), e.column()), e.reason());
            }
            throw e;
        }
    }

    boolean maintained() {
        return candidate.maintained();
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
            meter.pay();
            point = compute(values, stage);
            known.put(key, point);
            meter.offer(point, stage);
            evaluator.progress().triedPoint();
        }
        return point;
    }

    private Point compute(double[] values, Stage stage) {
        try {
            Case bound = bound(values);
            if (!bound.infinite()) {
                return pricing.price(bound, values, stage);
            }
        } catch (Unworkable e) {
            // such a point is no candidate; if every point is one, the final evaluation reports it
        }
        return new Point(values, Double.POSITIVE_INFINITY, new double[constraints.size()]);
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
