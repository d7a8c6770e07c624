package org.warrantor.internal.availability.bivariate;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.lifetime.JointLife;

/**
 * An {@link Item} as a file states it.
 *
 * @param repairScale 0 if there is none
 */
public record StatedItem(
        Family.Member<JointLife> life,
        Family.@Nullable Member<JointLife> repair,
        Formula repairScale,
        Formula maxFailures,
        Formula count)
        implements SystemModel.Stated {
    @Override
    public SystemModel resolve(double[] slots, Terms terms) {
        JointLife law = life.resolve(slots);
        double scale = repairScale.value(slots);
        JointLife job = repair != null ? repair.resolve(slots) : scale > 0 ? new RepairLaws.Scaled(law, scale) : null;
        return new BivariateRenewalModel(new Item(law, job, maxFailures.value(slots), (int) count.value(slots)), terms);
    }

    @Override
    public void addFormulas(List<@Nullable Formula> formulas) {
        formulas.addAll(life.arguments());
        formulas.addAll(repair == null ? List.of() : repair.arguments());
        Collections.addAll(formulas, repairScale, maxFailures);
    }

    @Override
    public double defaultPrecision() {
        return 1e-4;
    }

    @Override
    public List<@Nullable Formula> counts() {
        return Collections.singletonList(maxFailures);
    }
}
