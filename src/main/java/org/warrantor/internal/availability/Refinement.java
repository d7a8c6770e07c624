package org.warrantor.internal.availability;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Richardson;
import org.warrantor.internal.numerics.Workers;

/**
 * Named measures from a second-order scheme, extrapolated from lattices whose step is halved each time.
 *
 * <p>Kinks, thresholds between nodes and very short repairs add terms that the extrapolation does not remove. So the
 * error is the last change of the extrapolated value with a margin that covers a first-order term, and never less than
 * a share of the change before, since two lattices can agree by chance. It is an estimate, not a bound.
 */
public final class Refinement {
    /**
     * How far a scheme is trusted.
     *
     * @param least the fewest lattices that give an error
     * @param carried the share of the change before that stays in the error
     * @param carriedFrom the number of lattices from which it does. At 3, that change is the whole first correction
     */
    public record Caution(int least, double carried, int carriedFrom) {
        /** For a scheme that starts on a coarse lattice, and can afford only a few. */
        public static final Caution COARSE = new Caution(3, 1.0 / 8, 3);
    }

    private static final double MARGIN = 1.5;
    private static final String DOUBT = "± ";

    private final Caution caution;
    private final Richardson table = new Richardson(2);
    private List<String> names = List.of();
    private double[] earlier = {};
    private Map<String, Double> latest = Map.of();

    private Refinement(Caution caution) {
        this.caution = caution;
    }

    /**
     * Refines several sets of measures, which each lattice gives together, until they are good enough or the work runs
     * out.
     *
     * @param lattice given the number of halvings; it may throw {@link Budget.Exceeded}
     * @throws Budget.Exceeded if the work ran out before an error was known
     */
    public static List<Refinement> ofAll(
            IntFunction<List<Map<String, Double>>> lattice,
            Caution caution,
            int mostLattices,
            Predicate<List<Refinement>> enough) {
        List<Refinement> all = new ArrayList<>();
        int done = 0;
        try {
            for (; done < mostLattices && (done < caution.least || !enough.test(all)); done++) {
                Workers.stopIfInterrupted();
                List<Map<String, Double>> sets = lattice.apply(done);
                for (int i = 0; i < sets.size(); i++) {
                    if (done == 0) {
                        all.add(new Refinement(caution));
                    }
                    all.get(i).add(sets.get(i));
                }
            }
        } catch (Budget.Exceeded e) {
            if (done < caution.least) {
                throw e;
            }
        }
        return all;
    }

    public static Refinement of(
            IntFunction<Map<String, Double>> lattice, Caution caution, int mostLattices, Predicate<Refinement> enough) {
        return ofAll(level -> List.of(lattice.apply(level)), caution, mostLattices, all -> enough.test(all.get(0)))
                .get(0);
    }

    /** The key under which a lattice may give an error of a measure that the change between lattices cannot show. */
    public static String doubtOf(String name) {
        return DOUBT + name;
    }

    private void add(Map<String, Double> measures) {
        latest = measures;
        names = new ArrayList<>(measures.keySet());
        names.removeIf(name -> name.startsWith(DOUBT));
        earlier = new double[names.size()];
        double[] values = new double[names.size()];
        for (int c = 0; c < values.length; c++) {
            values[c] = measures.getOrDefault(names.get(c), Double.NaN);
            if (!Double.isFinite(values[c])) {
                throw new Budget.Exceeded();
            }
            earlier[c] = table.grids() + 1 < caution.carriedFrom ? 0 : table.error(c);
        }
        table.add(values);
    }

    public int lattices() {
        return table.grids();
    }

    public List<String> names() {
        return names;
    }

    /** No measure is negative. */
    public Figure get(String name) {
        int c = names.indexOf(name);
        double change = Math.max((table.grids() == 2 ? 2 : 1) * MARGIN * table.error(c), caution.carried * earlier[c]);
        return new Figure(Math.max(0, table.value(c)), change + latest.getOrDefault(doubtOf(name), 0.0));
    }

    /** Whether nearly all of a measure's error is the part that the change between lattices cannot show. */
    public boolean doubtPrevails(String name) {
        return get(name).error() < 1.2 * latest.getOrDefault(doubtOf(name), 0.0);
    }

    /** Whether the cost and the failures are within the precision of those of the scale, and the availability of 1. */
    public boolean within(double precision, Refinement scale) {
        return get(Solution.COST).error()
                        <= precision * scale.get(Solution.COST).value()
                && get(Solution.FAILURES).error()
                        <= precision * scale.get(Solution.FAILURES).value()
                && get(Solution.AVAILABILITY).error() <= precision;
    }

    /**
     * Puts every measure into a solution. One that has the name of a {@link CostKind} is that part of the cost.
     *
     * @param chance whether a measure is a probability
     * @param noise a relative error that no lattice removes
     * @param rounding an absolute error of each probability
     */
    public Solution into(Solution solution, Predicate<String> chance, double noise, double rounding) {
        Map<String, Figure> figures = new LinkedHashMap<>();
        for (String name : names) {
            Figure figure = get(name);
            double value = chance.test(name) ? Math.min(1, figure.value()) : figure.value();
            double floor = chance.test(name) ? noise * Math.min(value, 1 - value) + rounding : noise * value;
            figures.put(name, new Figure(value, figure.error() + floor));
        }
        for (CostKind kind : CostKind.values()) {
            Figure cost = figures.remove(kind.name());
            if (cost != null) {
                solution.addCost(kind, cost);
            }
        }
        figures.forEach(solution::put);
        return solution;
    }
}
