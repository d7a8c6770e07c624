package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.lifetime.Exponential;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.Weibull;
import org.warrantor.internal.repair.RepairModel;
import org.warrantor.internal.repair.Unit;

/** A {@link Unit} that changes in place, so that a simulated failure allocates nothing. */
final class RunningUnit {
    /** Up to here, a sum of draws loses no more than six digits of the next. */
    private static final double MOST_SPENT = 1e6;

    private Law law = new Exponential(0);
    private double age;
    private double previous;

    /** Of a Weibull law, H at the failure last drawn; NaN once anything has changed the unit. It saves a power. */
    private double spent = Double.NaN;

    double age() {
        return age;
    }

    Unit unit() {
        return new Unit(law, age, previous);
    }

    void renew(Law next, double initialAge) {
        set(next, initialAge, initialAge);
    }

    private void set(Law next, double newAge, double newPrevious) {
        law = next;
        age = newAge;
        previous = newPrevious;
        spent = Double.NaN;
    }

    void run(double time) {
        age += time;
    }

    void repair(RepairModel model, double degree) {
        if (degree > 0) {
            Unit after = model.after(unit(), degree);
            set(after.law(), after.age(), after.previous());
        } else if (model.remembersMinimalRepairs()) {
            previous = age;
        }
    }

    /** As {@link Law#timeToFailure}. Unless it has been changed since, the unit must stand at the failure last drawn. */
    double timeToFailure(double draw, double limit) {
        if (law instanceof Weibull weibull) {
            spent = (Double.isNaN(spent) ? weibull.cumulativeHazard(age) : spent) + draw;
            if (spent < MOST_SPENT) {
                double wait = weibull.ageAt(spent) - age;
                return wait > 0 ? wait : 0;
            }
        }
        return law.timeToFailure(age, draw, limit);
    }
}
