package org.warrantor.internal.optimise.landscape;

import java.util.ArrayList;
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
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Vectors;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Unworkable;

/** A candidate's cost and constraints as functions of its ranges, each point computed once per fidelity. */
public final class Landscape {
    private static final int SCAN_STEPS = 12;

    public final SearchSpace space;
    public final Constraints constraints;
    public final EvaluationCounter counter;

    private final Candidate candidate;
    private final Evaluator evaluator;
    private final Pricing pricing;
    private final Map<PriceKey, PricedPoint> known = new ConcurrentHashMap<>();

    public Landscape(Candidate candidate, Evaluator evaluator) {
        this.candidate = candidate;
        this.evaluator = evaluator;
        constraints = new Constraints(candidate);
        space = new SearchSpace(candidate, candidate.definition().parameters().ranges(constraints.ranges));
        counter = new EvaluationCounter(space);
        double[] positions = new double[space.size()];
        Arrays.setAll(positions, i -> 0.35 + 0.3 * (i + 0.5) / positions.length); // in order, so that no zone is empty
        pricing = new Pricing(candidate, evaluator, constraints, () -> bound(space.values(positions)));
    }

    /** Chooses the method for the whole box from one ordinary point. */
    public void survey() {
        pricing.survey();
    }

    public boolean simulated() {
        return pricing.simulated();
    }

    public boolean roughIsSimulated() {
        return pricing.roughIsSimulated();
    }

    public boolean constrained() {
        return constraints.size() > 0;
    }

    /** The share by which two fine costs must differ to count as different. */
    public double noise() {
        return pricing.noise();
    }

    public int evaluations() {
        return known.size();
    }

    public Case bound(double[] values) {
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

    public boolean maintained() {
        return candidate.maintained();
    }

    public <T> List<T> inParallel(int count, IntFunction<T> task) {
        return evaluator.workers().map(count, task);
    }

    public List<PricedPoint> at(List<double[]> points, Fidelity fidelity) {
        return inParallel(points.size(), i -> at(points.get(i), fidelity));
    }

    public PricedPoint at(double[] values, Fidelity fidelity) {
        PriceKey key = new PriceKey(values, fidelity);
        PricedPoint point = known.get(key);
        if (point == null) {
            Workers.stopIfInterrupted();
            counter.pay();
            point = compute(values, fidelity);
            known.put(key, point);
            counter.offer(point, fidelity);
            evaluator.progress().triedPoint();
        }
        return point;
    }

    /** The points along one range through a point, in order, that point included. */
    public List<PricedPoint> scan(double[] through, int i, Fidelity fidelity) {
        List<double[]> line = new ArrayList<>();
        Cuts values = new Cuts();
        values.addAll(space.scan(i, SCAN_STEPS));
        values.add(through[i]);
        for (double value : values.upTo(Double.NEGATIVE_INFINITY, space.snap(i, Double.MAX_VALUE), 0)) {
            line.add(Vectors.with(through, i, value));
        }
        return at(line, fidelity);
    }

    private PricedPoint compute(double[] values, Fidelity fidelity) {
        try {
            Case bound = bound(values);
            if (!bound.infinite()) {
                return pricing.price(bound, values, fidelity);
            }
        } catch (Unworkable e) {
            // such a point is no candidate; if every point is one, the final evaluation reports it
        }
        return new PricedPoint(values, Double.POSITIVE_INFINITY, new double[constraints.size()]);
    }

    private static final class PriceKey {
        private final double[] values;
        private final Fidelity fidelity;

        PriceKey(double[] values, Fidelity fidelity) {
            this.values = values;
            this.fidelity = fidelity;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof PriceKey that && fidelity == that.fidelity && Arrays.equals(values, that.values);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(values) + fidelity.divisor;
        }
    }
}
