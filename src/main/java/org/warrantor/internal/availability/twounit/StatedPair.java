package org.warrantor.internal.availability.twounit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.availability.Price;
import org.warrantor.internal.availability.SystemModel;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.lifetime.Duration;

/** A {@link Pair} as a file states it. */
public record StatedPair(
        List<Member> kinds,
        Formula shockRate,
        Duration.@Nullable Stated shockLife,
        Formula crews,
        Formula unit1First,
        boolean oneInRepair,
        @Nullable Body body,
        Formula interval,
        Place place)
        implements SystemModel.Stated {

    /** A price is null if the unit has none of its own. */
    public record Member(
            Duration.Stated life,
            Duration.Stated repair,
            Formula maintenanceAge,
            Formula opportunityAge,
            @Nullable Formula repairPrice,
            @Nullable Formula maintenancePrice) {}

    public record Body(boolean overhaul, List<Duration.Stated> lives, List<Duration.Stated> repairs) {}

    @Override
    public SystemModel resolve(double[] slots, Terms terms) {
        double ahead = interval.value(slots);
        double reach = terms.period() + (ahead >= 0 ? ahead : 0);
        List<Pair.Member> units = new ArrayList<>();
        for (Member kind : kinds) {
            units.add(new Pair.Member(
                    life(kind.life, slots, reach),
                    kind.repair.resolve(slots, reach),
                    kind.maintenanceAge.value(slots),
                    kind.opportunityAge.value(slots),
                    kind.repairPrice == null ? terms.price(Price.REPAIR) : kind.repairPrice.value(slots),
                    kind.maintenancePrice == null
                            ? terms.price(Price.MAINTENANCE)
                            : kind.maintenancePrice.value(slots)));
        }
        boolean twoCrews = crews.value(slots) == 2;
        if (twoCrews && body != null) {
            throw crews.fault("must be 1 beside a body, for which a second crew is not defined", slots);
        }
        Pair pair = new Pair(
                units,
                shockRate.value(slots),
                shockLife == null ? null : life(shockLife, slots, reach),
                twoCrews,
                unit1First.value(slots),
                oneInRepair,
                body == null
                        ? null
                        : new Pair.Body(
                                body.overhaul,
                                body.lives.stream()
                                        .map(law -> life(law, slots, reach))
                                        .toList(),
                                body.repairs.stream()
                                        .map(law -> law.resolve(slots, reach))
                                        .toList()),
                ahead >= 0 ? ahead : Double.NaN);
        return new TwoUnitModel(pair, terms, place);
    }

    private static Duration life(Duration.Stated stated, double[] slots, double reach) {
        Duration life = stated.resolve(slots, reach);
        if (life.zero()) {
            throw stated.value().fault("must be greater than 0, as it is a lifetime", slots);
        }
        return life;
    }

    @Override
    public void addFormulas(List<@Nullable Formula> formulas) {
        List<Duration.Stated> laws = new ArrayList<>();
        for (Member kind : kinds) {
            Collections.addAll(laws, kind.life, kind.repair);
            Collections.addAll(
                    formulas, kind.maintenanceAge, kind.opportunityAge, kind.repairPrice, kind.maintenancePrice);
        }
        if (shockLife != null) {
            laws.add(shockLife);
        }
        if (body != null) {
            laws.addAll(body.lives);
            laws.addAll(body.repairs);
        }
        for (Duration.Stated law : laws) {
            law.addFormulas(formulas);
        }
        Collections.addAll(formulas, shockRate, crews, unit1First);
    }

    @Override
    public double defaultPrecision() {
        return 1e-3;
    }

    @Override
    public List<Formula> maintenanceAges() {
        List<Formula> ages = new ArrayList<>();
        for (Member kind : kinds) {
            Collections.addAll(ages, kind.maintenanceAge, kind.opportunityAge);
        }
        ages.removeIf(age -> Double.isInfinite(age.constant()));
        return ages;
    }

    @Override
    public SystemModel.Stated withoutMaintenance() {
        Formula never = Formula.of(Double.POSITIVE_INFINITY, place);
        List<Member> left = kinds.stream()
                .map(kind -> new Member(kind.life, kind.repair, never, never, kind.repairPrice, null))
                .toList();
        return new StatedPair(left, shockRate, shockLife, crews, unit1First, oneInRepair, body, interval, place);
    }

    @Override
    public List<@Nullable Formula> counts() {
        return Collections.singletonList(crews);
    }
}
