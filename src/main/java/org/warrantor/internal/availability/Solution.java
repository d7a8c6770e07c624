package org.warrantor.internal.availability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.figure.SystemFigures;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.problem.Accounts;
import org.warrantor.result.Estimate;

/**
 * What one method found for a system, filled in by that method. Measures are kept in order under their JSON names; a
 * dot in a name nests it, as in {@code probabilityAtLeast.2}. In the long run, amounts are per unit of time.
 */
public final class Solution {
    /** If it is not put, the sum of the kinds of cost, with the sum of their errors. */
    public static final String COST = "expectedCost";

    public static final String FAILURES = "expectedFailures";

    /** 0 if it is not put. */
    public static final String MAINTENANCE = "expectedMaintenance";

    public static final String DOWNTIME = "downtime";
    public static final String AVAILABILITY = "availability";
    static final String AVERAGE_AVAILABILITY = "averageAvailability";

    /** The chance of at least one failure of a unit; it has no value in the long run. */
    public static final String CLAIM_PROBABILITY = "claimProbability";

    /** The chance that the system has not failed yet. */
    public static final String RELIABILITY = "reliability";

    /** Failures of units per unit of time, just before the horizon. */
    public static final String INTENSITY = "intensity";

    private static final List<String> SHARED =
            List.of(COST, FAILURES, MAINTENANCE, DOWNTIME, AVAILABILITY, CLAIM_PROBABILITY, INTENSITY);
    private static final Figure ZERO = new Figure(0, 0);
    private static final Figure UNKNOWN = new Figure(Double.NaN, Double.NaN);

    private final String method;
    private final Map<String, Figure> measures = new LinkedHashMap<>();
    private final Map<CostKind, Figure> costs = new HashMap<>();
    private final List<String> notes = new ArrayList<>();
    private boolean precisionReached = true;

    /** @param method one word, which the result shows */
    public Solution(String method) {
        this.method = method;
    }

    /** Under a cover of no length, where nothing happens. The names are those of the model's own counts and times. */
    public static Solution ofEmptyCover(String... names) {
        Solution solution = new Solution(Scheme.ANALYSIS.label());
        for (String name : SHARED) {
            solution.put(name, ZERO);
        }
        for (String name : names) {
            solution.put(name, ZERO);
        }
        return solution.put(AVAILABILITY, 1, 0).put(RELIABILITY, 1, 0);
    }

    /** An infinite value has the error NaN. */
    public Solution put(String name, Figure figure) {
        measures.put(name, figure);
        return this;
    }

    public Solution put(String name, double value, double error) {
        return put(name, new Figure(value, error));
    }

    /** Adds to one kind of cost, which is already discounted. */
    public Solution addCost(CostKind kind, Figure amount) {
        costs.put(kind, cost(kind).plus(amount));
        return this;
    }

    private Figure cost(CostKind kind) {
        return costs.getOrDefault(kind, ZERO);
    }

    public Solution note(String sentence) {
        notes.add(sentence);
        return this;
    }

    /** Says whether the precision was reached before the limit on work; one false stands. */
    public Solution reached(boolean reached) {
        precisionReached &= reached;
        return this;
    }

    /** NaN if it was not put. */
    public Figure get(String name) {
        if (name.equals(COST) && !measures.containsKey(COST)) {
            return cost(CostKind.REPAIRS)
                    .plus(cost(CostKind.MAINTENANCE))
                    .plus(cost(CostKind.DOWNTIME))
                    .plus(cost(CostKind.OTHER));
        }
        return measures.getOrDefault(name, name.equals(MAINTENANCE) ? ZERO : UNKNOWN);
    }

    public String method() {
        return method;
    }

    public boolean precisionReached() {
        return precisionReached;
    }

    List<String> notes() {
        return notes;
    }

    double relativeError() {
        return Math.max(get(COST).relativeError(), get(FAILURES).relativeError());
    }

    Figure averageAvailability(double period) {
        return get(DOWNTIME)
                .times(Double.isInfinite(period) || period == 0 ? 1 : 1 / period)
                .complement();
    }

    Figures figures(double period, @Nullable Sample sample) {
        List<Figure> accounts = new ArrayList<>(Collections.nCopies(Accounts.FULL, ZERO));
        accounts.set(Accounts.FAILURES, get(FAILURES));
        accounts.set(Accounts.REPAIRS, cost(CostKind.REPAIRS));
        accounts.set(Accounts.MAINTENANCE, cost(CostKind.MAINTENANCE));
        Map<String, Estimate> others = new LinkedHashMap<>(measures);
        others.keySet().removeAll(SHARED);
        boolean longRun = Double.isInfinite(period);
        SystemFigures system = new SystemFigures(
                longRun,
                get(MAINTENANCE),
                get(DOWNTIME),
                get(AVAILABILITY),
                averageAvailability(period),
                cost(CostKind.DOWNTIME),
                cost(CostKind.OTHER),
                Collections.unmodifiableMap(others));
        return new Figures(
                method,
                get(COST),
                List.copyOf(accounts),
                get(CLAIM_PROBABILITY),
                List.of(),
                precisionReached,
                sample,
                system);
    }
}
