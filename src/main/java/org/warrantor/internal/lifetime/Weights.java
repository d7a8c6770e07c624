package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;

/** The weights of a mixture or a discrete law. */
final class Weights {
    private Weights() {}

    /** Whole numbers are counts. Other weights must add up to 1, within the rounding of 0.333, or one is mistyped. */
    static double[] shares(List<Formula> weights, double[] slots) {
        double[] shares = new double[weights.size()];
        double total = 0;
        boolean counts = true;
        for (int i = 0; i < shares.length; i++) {
            shares[i] = weights.get(i).value(slots);
            total += shares[i];
            counts &= shares[i] == Math.rint(shares[i]);
        }
        if (total == 0 || (!counts && Math.abs(total - 1) > 2e-3)) {
            throw new BadInput(
                    weights.get(0).place(),
                    "the weights add up to " + Wording.number(total)
                            + "; write shares that add up to 1, or whole counts");
        }
        for (int i = 0; i < shares.length; i++) {
            shares[i] /= total;
        }
        return shares;
    }
}
