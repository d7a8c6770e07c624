package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.lifetime.Bathtub;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.repair.Unit;
import org.warrantor.result.BestRule;

/** One customer's best rule: the actions at evenly spaced states, which are some of those of a finer lattice. */
final class RuleMap {
    record MappedDecision(
            double usageRate,
            int claims,
            double time,
            double age,
            double previousAge,
            double wearDelay,
            double failureMove,
            double visitMove)
            implements BestRule.Decision {
        @Override
        public String action() {
            return Move.name(failureMove);
        }

        @Override
        public double degree() {
            return Move.degree(failureMove);
        }

        @Override
        public String maintenance() {
            return Move.name(visitMove);
        }

        @Override
        public double maintenanceDegree() {
            return Move.degree(visitMove);
        }
    }

    /** Degrees are kept in so many parts of 1. */
    private static final double PARTS = 10_000;

    private static final int MOST_CLAIMS = 20;
    private static final long MOST_STATES = 400_000;

    final CustomerProblem customer;
    final int steps;
    final double step;

    private final PricedActions.StateKind kind;
    /** Each line's age less the time; the first {@link #steps} + 1 are a step apart and end at 0. */
    private final double[] offsets;

    private final double[] delays;
    /** By time, claims, layer and line, twice: at a failure, and without one. */
    private final short[][][][] moves;

    RuleMap(CustomerProblem customer, int mostClaims, int wantedSteps) {
        this.customer = customer;
        kind = customer.actions().state;
        boolean layered = kind == PricedActions.StateKind.KIJIMA_1 || kind == PricedActions.StateKind.BATHTUB;
        steps = layered || mostClaims > 4 ? 20 : 50;
        step = customer.horizon() / steps;
        int between = Math.max(1, wantedSteps / steps);
        while (between > 1 && lattice(between).size(mostClaims) > MOST_STATES) {
            between = between * 3 / 4;
        }
        AgeLattice lattice = lattice(between);
        Cuts kept = new Cuts();
        int[] lineAt = new int[lattice.lines.points.length];
        int[] sliceAt = new int[lattice.times.length];
        Arrays.fill(lineAt, -1);
        Arrays.fill(sliceAt, -1);
        for (int n = steps; n >= 0; n--) {
            sliceAt[lattice.nearest(n * step)] = n < steps ? n : -1;
            lineAt[lattice.steps - lattice.nearest(n * step)] = kept.size();
            kept.add(-n * step);
        }
        for (int j = lattice.steps + 1; j < lineAt.length; j++) {
            if ((j - lattice.steps) % between == 0 || j == lineAt.length - 1) {
                lineAt[j] = kept.size();
                kept.add(lattice.lines.points[j]);
            }
        }
        offsets = kept.toArray();
        kept = new Cuts();
        int[] delayAt = new int[lattice.delays.points.length];
        for (int l = delayAt.length - 1; l >= 0; l--) {
            delayAt[l] = (delayAt.length - 1 - l) % between == 0 || l == 0 ? kept.size() : -1;
            if (delayAt[l] >= 0) {
                kept.add(Math.abs(lattice.delays.points[l]));
            }
        }
        delays = kept.toArray();
        int counted = Math.max(1, Math.min(MOST_CLAIMS, mostClaims));
        moves = new short[steps][counted][kind == PricedActions.StateKind.KIJIMA_1 ? steps + 1 : delays.length]
                [2 * offsets.length];
        Induction.cost(new BestPolicy(new LatticeStates(lattice, mostClaims)) {
            @Override
            void settled(boolean visited) {
                int n = sliceAt[states.slice];
                int layer = kind == PricedActions.StateKind.KIJIMA_1 ? lineAt[states.layer] : delayAt[states.layer];
                int line = lineAt[states.line];
                if (n >= 0 && layer >= 0 && line >= 0 && states.claims < counted && prices.time() > states.time) {
                    moves[n][states.claims][layer][2 * line] = (short) Math.round(PARTS * failureMove);
                    moves[n][states.claims][layer][2 * line + 1] =
                            (short) Math.round(PARTS * (visited ? visitMove : Move.NONE));
                }
            }
        });
    }

    private AgeLattice lattice(int between) {
        return new AgeLattice(customer, step / between, 1, Law.SMOOTH);
    }

    /** The entry nearest to a unit's state. */
    MappedDecision near(double time, Unit unit, int claims) {
        int n = Math.min(steps - 1, (int) Math.round(time / step));
        double delay = kind == PricedActions.StateKind.BATHTUB
                ? ((Bathtub) unit.law()).wearFrom() - ((Bathtub) customer.law()).wearFrom()
                : 0;
        int line = Math.max(steps - n, nearest(offsets, unit.age() - delay - n * step));
        int layer = kind == PricedActions.StateKind.KIJIMA_1
                ? Math.min(Math.min(line, steps), steps - n + (int) Math.round((unit.age() - unit.previous()) / step))
                : nearest(delays, delay);
        return entry(n, Math.min(claims, moves[n].length - 1), layer, line);
    }

    private static int nearest(double[] points, double x) {
        int i = Math.max(0, Cuts.countUpTo(points, x) - 1);
        return i + 1 < points.length && points[i + 1] - x < x - points[i] ? i + 1 : i;
    }

    private MappedDecision entry(int n, int claims, int layer, int line) {
        double time = n * step;
        double delay = kind == PricedActions.StateKind.BATHTUB ? delays[layer] : 0;
        return new MappedDecision(
                customer.actions().plan.rates() == null ? Double.NaN : customer.rate(),
                customer.actions().countsClaims() ? claims : -1,
                time,
                time + offsets[line] + delay,
                kind == PricedActions.StateKind.KIJIMA_1 ? offsets[line] - offsets[layer] : Double.NaN,
                kind == PricedActions.StateKind.BATHTUB ? delay : Double.NaN,
                moves[n][claims][layer][2 * line] / PARTS,
                moves[n][claims][layer][2 * line + 1] / PARTS);
    }

    /** @param plain whether to keep to units with no claim and no earlier repair */
    List<MappedDecision> entries(boolean plain) {
        List<MappedDecision> entries = new ArrayList<>();
        for (int n = 0; n < steps; n++) {
            for (int claims = 0; claims < (plain ? 1 : moves[n].length); claims++) {
                for (int line = steps - n; line < offsets.length; line++) {
                    int last = kind == PricedActions.StateKind.KIJIMA_1
                            ? Math.min(line, steps)
                            : plain ? 0 : delays.length - 1;
                    for (int layer = plain ? last : kind == PricedActions.StateKind.KIJIMA_1 ? steps - n : 0;
                            layer <= last;
                            layer++) {
                        entries.add(entry(n, claims, layer, line));
                    }
                }
            }
        }
        return entries;
    }
}
