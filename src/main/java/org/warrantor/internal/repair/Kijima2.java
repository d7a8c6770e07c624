package org.warrantor.internal.repair;

import java.util.List;
import org.warrantor.internal.formula.Family;

/** A ← (1 − δ)A: a repair undoes a share of all the wear so far. */
record Kijima2() implements RepairModel {
    static final Family<RepairModel> FAMILY = new Family<>("kijima2", List.of(), a -> new Kijima2());

    @Override
    public Unit after(Unit unit, double degree) {
        return Unit.at(unit.law(), (1 - degree) * unit.age());
    }

    @Override
    public boolean movesAgeOnly() {
        return true;
    }
}
