package org.warrantor.internal.reserve;

import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Cuts;

/**
 * A case's deterministic cost up to each of many times. A few times are solved one by one. Among many, the piece that is
 * worst described by a quartic through five solutions is halved, until all are good or the limit on work is met; a jump at
 * a visit is thus closed in upon. The quartic is checked off its own grid, where regular visits cannot hide, and its miss
 * is part of the error.
 */
final class CostTabulation {
    private static final int SOLVED_SINGLY = 64;
    private static final int FEW = 5;
    private static final int MOST_SOLUTIONS = 600;
    private static final double[] CHECKS = {0.1180339887, 0.6180339887, 0.8918};

    /** The times with indices from first up to end lie between from and to. */
    private record QuarticPiece(double from, double to, int first, int end, double miss) {}

    private final Case unit;
    private final Figure whole;
    private final double[] times;
    private final Evaluator evaluator;
    private final Map<Double, Figure> solved = new ConcurrentHashMap<>();
    private final PriorityQueue<QuarticPiece> pieces = new PriorityQueue<>(Comparator.comparingDouble(s -> -s.miss));

    /** @param times rising and above 0; the last is infinite */
    CostTabulation(Case unit, Figure whole, double[] times, Evaluator evaluator) {
        this.unit = unit;
        this.whole = whole;
        this.times = times;
        this.evaluator = evaluator;
        solved.put(Double.POSITIVE_INFINITY, whole);
    }

    /** Throws {@link Budget.Exceeded} if some time has no deterministic answer. */
    Figure[] costs() {
        Figure[] costs = new Figure[times.length];
        int end = times.length - 1;
        if (end > SOLVED_SINGLY) {
            double tolerance =
                    Math.max(4 * whole.error(), evaluator.settings().deterministicPrecision() * whole.value());
            add(times[0], times[end - 1], 0, end);
            while (!pieces.isEmpty() && pieces.element().miss > tolerance && solved.size() < MOST_SOLUTIONS) {
                QuarticPiece worst = pieces.remove();
                double middle = node(worst.from, worst.to, 2);
                int split = Math.max(worst.first, Math.min(worst.end, Cuts.countUpTo(times, middle)));
                add(worst.from, middle, worst.first, split);
                add(middle, worst.to, split, worst.end);
            }
        }
        for (QuarticPiece piece : pieces) {
            for (int i = piece.first; i < piece.end; i++) {
                Figure between = quartic(piece.from, piece.to, times[i]);
                costs[i] = new Figure(between.value(), between.error() + 2 * piece.miss);
            }
        }
        return evaluator
                .workers()
                .map(times.length, i -> costs[i] == null ? solve(times[i]) : costs[i])
                .toArray(costs);
    }

    /** A piece with few times in it is left to be solved at those. */
    private void add(double from, double to, int first, int end) {
        if (end - first > FEW) {
            double miss = 0;
            for (double share : CHECKS) {
                double time = from + share * (to - from);
                miss = Math.max(
                        miss,
                        Math.abs(quartic(from, to, time).value() - solve(time).value()));
            }
            pieces.add(new QuarticPiece(from, to, first, end, miss));
        }
    }

    /** By halving, so that a piece and its halves agree on their nodes to the last bit. */
    private static double node(double from, double to, int k) {
        double middle = (from + to) / 2;
        return k == 0 ? from : k == 1 ? (from + middle) / 2 : k == 2 ? middle : k == 3 ? (middle + to) / 2 : to;
    }

    private Figure quartic(double from, double to, double time) {
        double x = 4 * (time - from) / (to - from);
        double start = solve(from).value();
        double rise = 0;
        double error = 0;
        for (int k = 0; k <= 4; k++) {
            double share = 1;
            for (int other = 0; other <= 4; other++) {
                share *= other == k ? 1 : (x - other) / (k - other);
            }
            Figure cost = solve(node(from, to, k));
            rise += share * (cost.value() - start);
            error += Math.abs(share) * cost.error();
        }
        return new Figure(start + rise, error);
    }

    private Figure solve(double time) {
        Figure cost = solved.get(time);
        if (cost == null) {
            Figures figures = unit.upTo(time).deterministic(evaluator);
            if (figures == null) {
                throw new Budget.Exceeded();
            }
            cost = figures.cost();
            solved.put(time, cost);
        }
        return cost;
    }
}
