package org.warrantor.internal.repair;

import java.util.List;
import org.warrantor.internal.formula.Family;

/** A repair is perfect with probability δ, and otherwise minimal. */
record BrownProschan() implements RepairModel {
    static final Family<RepairModel> FAMILY = new Family<>("brownProschan", List.of(), a -> new BrownProschan());

    @Override
    public Unit after(Unit unit, double degree) {
        return Unit.at(unit.law(), degree == 0 ? unit.age() : 0);
    }

    @Override
    public double chance(double degree) {
        return degree == 0 ? 1 : degree;
    }

    @Override
    public boolean movesAgeOnly() {
        return true;
    }
}
