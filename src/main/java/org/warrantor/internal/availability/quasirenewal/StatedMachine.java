package org.warrantor.internal.availability.quasirenewal;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Duration;
import org.warrantor.internal.problem.Unworkable;

/** A quasi-renewal system as a file states it; see {@link Machine}. */
public record StatedMachine(
        Duration.Stated life,
        Duration.Stated repairTime,
        Duration.Stated maintenanceTime,
        Formula ratio,
        Formula ratioAfterMaintenance,
        Formula repairGrowth,
        Formula maintenanceGrowth,
        boolean history,
        Formula age,
        Formula maxCycles,
        Place place)
        implements SystemModel.Stated {
    @Override
    public SystemModel resolve(double[] slots, Terms terms) {
        boolean maintained = !maintenanceAges().isEmpty();
        Machine machine = new Machine(
                life.resolve(slots, terms.period()),
                repairTime.resolve(slots, terms.period()),
                maintained ? maintenanceTime.resolve(slots, terms.period()) : Duration.NONE,
                ratio.value(slots),
                maintained ? ratioAfterMaintenance.value(slots) : 1,
                repairGrowth.value(slots),
                maintained ? maintenanceGrowth.value(slots) : 1,
                history,
                age.value(slots),
                maxCycles.value(slots));
        if (terms.longRun() && !machine.renews()) {
            throw new BadInput(
                    place,
                    "system: there is a long run only if every cycle is like the first, with each ratio and growth at 1"
                            + " and no maxCycles; change those, or add a warranty with a period");
        }
        if (!terms.longRun()
                && Math.min(machine.maxCycles(), terms.period() / machine.age()) > Unworkable.MOST_VISITS) {
            throw new Unworkable(
                    age.place(),
                    "system.maintenanceAge of " + Wording.number(machine.age()) + " allows more than "
                            + Unworkable.MOST_VISITS + " visits under cover, which is the limit; raise it");
        }
        return new QuasiRenewalModel(machine, terms, place);
    }

    @Override
    public void addFormulas(List<@Nullable Formula> formulas) {
        life.addFormulas(formulas);
        repairTime.addFormulas(formulas);
        Collections.addAll(formulas, ratio, repairGrowth, maxCycles);
        if (!maintenanceAges().isEmpty()) {
            maintenanceTime.addFormulas(formulas);
            Collections.addAll(formulas, ratioAfterMaintenance, maintenanceGrowth, age);
        }
    }

    @Override
    public double defaultPrecision() {
        return Evaluator.DEFAULT_PRECISION;
    }

    @Override
    public List<Formula> maintenanceAges() {
        return Double.isInfinite(age.constant()) ? List.of() : List.of(age);
    }

    @Override
    public SystemModel.Stated withoutMaintenance() {
        return new StatedMachine(
                life,
                repairTime,
                maintenanceTime,
                ratio,
                ratioAfterMaintenance,
                repairGrowth,
                maintenanceGrowth,
                history,
                Formula.of(Double.POSITIVE_INFINITY, place),
                maxCycles,
                place);
    }

    @Override
    public List<@Nullable Formula> counts() {
        return Collections.singletonList(maxCycles);
    }
}
