package org.warrantor.internal.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.Exponential;
import org.warrantor.internal.lifetime.Gap;
import org.warrantor.internal.lifetime.GumbelBarnett;
import org.warrantor.internal.lifetime.JointLife;
import org.warrantor.internal.lifetime.Population;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.repair.Unit;

/**
 * A joint law with its numbers worked out: either a coupling of the customer's populations with those of the usage
 * margin, or a law of new items.
 *
 * @param fraction the share of units that ever fail
 */
public record Joint(
        GumbelBarnett coupling,
        List<Population> usage,
        @Nullable JointLife newItem,
        double fraction) {
    /** Stands for a margin that a law of new items does not have. */
    static final List<Population> NO_MARGIN = List.of(new Population(1, new Exponential(0)));

    public Gap draw(Unit inTime, Unit inUsage, Draws draws) {
        return newItem != null
                ? newItem.draw(draws)
                : coupling.draw(inTime.law(), inTime.age(), inUsage.law(), inUsage.age(), draws);
    }
}
