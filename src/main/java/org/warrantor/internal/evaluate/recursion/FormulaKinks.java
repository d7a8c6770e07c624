package org.warrantor.internal.evaluate.recursion;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Response;
import org.warrantor.internal.warranty.Slots;

/** Where one customer's costs and actions have a kink or a jump, from the branches that their formulas take. */
final class FormulaKinks {
    private static final int TIME_LIKE =
            Slots.bit(Slots.TIME) | Slots.bit(Slots.USAGE) | Slots.bit(Slots.ELAPSED) | Slots.bit(Slots.STRAIGHT_SHARE);
    private static final int AGE = Slots.bit(Slots.AGE);

    /** Of the switches that read time alone, and of those that read age alone. */
    final double[] inTime;

    final double[] inAge;

    private final IdentityHashMap<Response, List<Expression>> mixed = new IdentityHashMap<>(2);

    FormulaKinks(Timeline line, double oldest) {
        boolean plain = line.plan.responses().switches().isEmpty();
        inTime = plain ? Law.SMOOTH : find(line, TIME_LIKE, line.horizon);
        inAge = plain ? Law.SMOOTH : find(line, AGE, oldest);
    }

    /** The variables that a switch reads and that move along an age line. */
    private static int moving(Expression change) {
        return change.mask() & ~Slots.bit(Slots.USAGE_RATE);
    }

    /** Inner switches come first, and each is searched between the kinks found so far, which finds narrow windows. */
    private static double[] find(Timeline line, int variables, double end) {
        Cuts kinks = new Cuts();
        for (Expression change : line.plan.responses().switches()) {
            if (moving(change) != 0 && (moving(change) & ~variables) == 0) {
                if (variables == TIME_LIKE) {
                    kinks.addAll(line.phaseEnd);
                }
                double from = 0;
                for (double to : kinks.upTo(0, end, line.gap)) {
                    int phase = line.phaseAt((from + to) / 2);
                    kinks.addChanges(
                            x -> change.value(line.variables(phase, x, x)),
                            from,
                            to,
                            8 + (int) (24 * (to - from) / end));
                    from = to;
                }
            }
        }
        return kinks.between(0, end, line.gap);
    }

    /** The switches that read both time and age, or a varying degree. They must be searched along each age line. */
    List<Expression> mixedSwitches(Response response) {
        List<Expression> switches = mixed.get(response);
        if (switches == null) {
            switches = new ArrayList<>();
            response.addSwitches(switches);
            switches.removeIf(change -> (moving(change) & ~TIME_LIKE) == 0 || moving(change) == AGE);
            mixed.put(response, switches);
        }
        return switches;
    }
}
