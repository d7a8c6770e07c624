package org.warrantor.internal.repair;

import java.util.List;
import org.warrantor.internal.formula.Family;

/** A ← A − δ(A − B): a repair undoes a share of the wear since the previous action, a minimal one included. */
record Kijima1() implements RepairModel {
    static final Family<RepairModel> FAMILY = new Family<>("kijima1", List.of(), a -> new Kijima1());

    @Override
    public Unit after(Unit unit, double degree) {
        return Unit.at(
                unit.law(), degree == 0 ? unit.age() : unit.previous() + (1 - degree) * (unit.age() - unit.previous()));
    }

    @Override
    public boolean remembersMinimalRepairs() {
        return true;
    }

    @Override
    public boolean movesAgeOnly() {
        return true;
    }
}
