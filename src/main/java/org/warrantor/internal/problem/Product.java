package org.warrantor.internal.problem;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.Lifetime;
import org.warrantor.internal.lifetime.UsageRate;
import org.warrantor.internal.repair.RepairModel;

/** What fails, and what a repair does to it. */
public record Product(
        Life life, @Nullable UsageRate usageRate, Family.Member<RepairModel> repairModel, Formula initialAge) {
    public sealed interface Life {}

    /** A life in time alone, which may depend on the customer's usage rate. */
    public record InTime(Lifetime lifetime) implements Life {}

    /** The Gumbel–Barnett law over two margins. */
    public record Coupled(Lifetime time, Lifetime usage, Formula theta, Formula fraction) implements Life {}

    /** A joint law that knows only new items. */
    public record Renewed(Family.Member<JointLife> law, Formula fraction) implements Life {}

    public boolean joint() {
        return !(life instanceof InTime);
    }

    void addFormulas(List<@Nullable Formula> formulas) {
        if (life instanceof InTime inTime) {
            inTime.lifetime.addFormulas(formulas);
        } else if (life instanceof Coupled coupled) {
            coupled.time.addFormulas(formulas);
            coupled.usage.addFormulas(formulas);
            Collections.addAll(formulas, coupled.theta, coupled.fraction);
        } else if (life instanceof Renewed renewed) {
            formulas.addAll(renewed.law.arguments());
            formulas.add(renewed.fraction);
        }
        if (usageRate != null) {
            usageRate.addFormulas(formulas);
        }
        formulas.addAll(repairModel.arguments());
        formulas.add(initialAge);
    }
}
