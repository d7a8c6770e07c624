package org.warrantor.internal.availability.quasirenewal;

import org.warrantor.internal.availability.CostKind;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.Solution;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;

/**
 * The long run of a machine whose cycles are all alike, by the renewal reward theorem: each rate is its mean over one
 * cycle, divided by the cycle's mean length. Without downtime this is classic age replacement.
 *
 * @param failing the chance that a cycle ends in a failure
 * @param stopped the chance that it ends in a visit
 * @param up the mean time of operation in one cycle, as the others are those of repair and maintenance
 */
record LongRun(double failing, double stopped, double up, double inRepair, double inMaintenance) {
    /** That of the means of the laws, relative. */
    private static final double ERROR = 1e-10;

    static LongRun of(Machine machine, Place place) {
        double failing = machine.life().cdf(machine.age());
        double stopped = machine.maintained() ? machine.life().survival(machine.age()) : 0;
        double repair = machine.repairTime().mean();
        double visit = machine.maintenanceTime().mean();
        if (Double.isInfinite(repair + visit)) {
            throw new BadInput(place, "system: there is no long run, as a job has no finite mean time; add a warranty");
        }
        return new LongRun(failing, stopped, machine.life().meanUpTo(machine.age()), failing * repair, stopped * visit);
    }

    double cycle() {
        return up + inRepair + inMaintenance;
    }

    private Figure rate(double perCycle) {
        return new Figure(perCycle / cycle(), ERROR * perCycle / cycle());
    }

    Figure availability() {
        return rate(inRepair + inMaintenance).complement();
    }

    Solution solution(Terms terms) {
        return new Solution(Scheme.QUADRATURE.label())
                .put(Solution.FAILURES, rate(failing))
                .put(Solution.MAINTENANCE, rate(stopped))
                .put(Solution.DOWNTIME, rate(inRepair + inMaintenance))
                .put(Solution.AVAILABILITY, availability())
                .put(QuasiRenewalModel.RESTARTS, rate(failing + stopped))
                .put(QuasiRenewalModel.REPAIR_DOWNTIME, rate(inRepair))
                .put(QuasiRenewalModel.MAINTENANCE_DOWNTIME, rate(inMaintenance))
                .put(QuasiRenewalModel.LIMITING, availability())
                .addCost(CostKind.REPAIRS, rate(failing * terms.price(Price.REPAIR)))
                .addCost(CostKind.MAINTENANCE, rate(stopped * terms.price(Price.MAINTENANCE)))
                .addCost(CostKind.DOWNTIME, rate(inRepair * terms.price(Price.DOWNTIME)))
                .addCost(CostKind.DOWNTIME, rate(inMaintenance * terms.price(Price.MAINTENANCE_DOWNTIME)));
    }
}
