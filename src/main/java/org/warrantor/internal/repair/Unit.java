package org.warrantor.internal.repair;

import org.warrantor.internal.lifetime.Law;

/**
 * The state of one physical unit. Its hazard is its law's at its virtual age; a repair model that does more than move
 * the age gives it another law.
 *
 * @param previous the age just after the previous action
 */
public record Unit(Law law, double age, double previous) {
    /** Just after an action. */
    public static Unit at(Law law, double age) {
        return new Unit(law, age, age);
    }

    public Unit older(double time) {
        return new Unit(law, age + time, previous);
    }

    public double hazard() {
        return law.hazard(age);
    }
}
