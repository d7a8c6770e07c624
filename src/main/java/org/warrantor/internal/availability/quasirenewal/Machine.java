package org.warrantor.internal.availability.quasirenewal;

import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Unworkable;

/**
 * The rules of a quasi-renewal system. A cycle is a life that ends in a failure or at the maintenance age, and then the
 * job that follows. Scales are given for the cycle after so many actions, of which so many were visits.
 *
 * @param history whether both kinds of job grow by the kind of each past action, or each by its own factor per cycle
 * @param age infinite without maintenance
 * @param maxCycles infinite if every cycle counts
 */
record Machine(
        Duration life,
        Duration repairTime,
        Duration maintenanceTime,
        double ratio,
        double ratioAfterMaintenance,
        double repairGrowth,
        double maintenanceGrowth,
        boolean history,
        double age,
        double maxCycles) {

    boolean maintained() {
        return Double.isFinite(age);
    }

    double lifeScale(int actions, int visits) {
        return scale(ratio, ratioAfterMaintenance, actions, visits);
    }

    double repairScale(int actions, int visits) {
        return scale(repairGrowth, history ? maintenanceGrowth : repairGrowth, actions, visits);
    }

    double maintenanceScale(int actions, int visits) {
        return scale(history ? repairGrowth : maintenanceGrowth, maintenanceGrowth, actions, visits);
    }

    private static double scale(double perRepair, double perVisit, int actions, int visits) {
        if (perRepair == 1 && perVisit == 1) {
            return 1;
        }
        double scale = Math.exp((actions - visits) * Math.log(perRepair) + visits * Math.log(perVisit));
        return Math.max(1 / Domain.LARGEST, Math.min(Domain.LARGEST, scale));
    }

    /** True if the scales depend on how many of the actions were visits. */
    boolean countsVisits() {
        return maintained() && (ratio != ratioAfterMaintenance || (history && repairGrowth != maintenanceGrowth));
    }

    /** True if every cycle is like the first. */
    boolean renews() {
        boolean repairsGrow = repairGrowth != 1 && (!repairTime.zero() || (history && timedVisits()));
        boolean visitsGrow =
                maintenanceGrowth != 1 && (timedVisits() || (history && maintained() && !repairTime.zero()));
        return ratio == 1
                && (ratioAfterMaintenance == 1 || !maintained())
                && !repairsGrow
                && !visitsGrow
                && Double.isInfinite(maxCycles);
    }

    private boolean timedVisits() {
        return maintained() && !maintenanceTime.zero();
    }

    /** The factor by which a whole cycle shrinks in a run of failures. */
    double shrinkage() {
        return repairTime.zero() ? ratio : Math.max(ratio, repairGrowth);
    }

    /**
     * True if infinitely many failures can come before the horizon: a run of failures must shrink, and its shortest
     * lives and repairs must fit. Those are 0 but for a fixed repair time, or a hazard formula that starts at 0.
     */
    boolean explodes(double horizon) {
        if (!(shrinkage() < 1) || Double.isFinite(maxCycles)) {
            return false;
        }
        double shortestLife = life.least();
        double shortestRepair = repairTime.least();
        double lives = maintained() ? Math.min(ratio, ratioAfterMaintenance) : ratio;
        double repairs = maintained() && history ? Math.min(repairGrowth, maintenanceGrowth) : repairGrowth;
        double total = 0;
        while (shortestLife + shortestRepair > age && total < horizon && age > 1e-6 * horizon) {
            total += age; // a visit is the quicker way through this cycle
            shortestLife *= lives;
            shortestRepair *= repairs;
        }
        return total + shortestLife / (1 - lives) + (shortestRepair > 0 ? shortestRepair / (1 - repairs) : 0) < horizon;
    }

    /**
     * When each visit starts and ends if nothing fails and the first takes so long, up to the first past the horizon.
     */
    double[] visitTimes(double length, double horizon) {
        Cuts times = new Cuts();
        double spent = 0;
        double last = 0;
        for (int k = 0; maintained() && last <= horizon && k < Math.min(maxCycles, Unworkable.MOST_VISITS); k++) {
            times.add((k + 1) * age + spent);
            spent += length * maintenanceScale(k, k);
            last = (k + 1) * age + spent;
            times.add(last);
        }
        return times.toArray();
    }

    /** About the chance of so many whole ages of operation, give or take a little, with one failure among them. */
    double failsOnceNear(int ages, double little) {
        double none = 1;
        double once = 0;
        for (int k = 0; k < Math.min(ages, maxCycles) && none + once > 0; k++) {
            double scale = lifeScale(k, k);
            double lasting = life.survival(age / Math.max(scale, lifeScale(k, Math.max(0, k - 1))));
            double late = life.survival((age - little) / scale) - life.survival(age / scale);
            once = once * lasting + none * (late + lasting * life.cdf(little / scale));
            none *= lasting;
        }
        return Math.min(1, once);
    }

    Machine withInstantRepair() {
        return new Machine(
                life,
                Duration.NONE,
                maintenanceTime,
                ratio,
                ratioAfterMaintenance,
                repairGrowth,
                maintenanceGrowth,
                history,
                age,
                maxCycles);
    }
}
