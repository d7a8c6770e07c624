package org.warrantor.internal.repair;

import java.util.List;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.Bathtub;
import org.warrantor.internal.lifetime.Law;

/**
 * A ← A − δ(A − a1), where a1 ends the early failures. A repair before a1 also delays wear-out by the age that it
 * skips. From section 4.3 of Varnosafaderani, Modeling Consecutive Failures of Repairable Systems.
 */
record BathtubRepair() implements RepairModel {
    static final Family<RepairModel> FAMILY = new Family<>("bathtub", List.of(), a -> new BathtubRepair());

    @Override
    public Unit after(Unit unit, double degree) {
        if (degree == 0) {
            return unit;
        }
        Bathtub law = (Bathtub) unit.law();
        double past = unit.age() - law.earlyUntil();
        return Unit.at(past < 0 ? law.withWearDelayed(-degree * past) : law, law.earlyUntil() + (1 - degree) * past);
    }

    @Override
    public boolean suits(Law law) {
        return law instanceof Bathtub;
    }
}
