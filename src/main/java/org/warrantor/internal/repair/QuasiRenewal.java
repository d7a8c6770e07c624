package org.warrantor.internal.repair;

import java.util.Arrays;
import java.util.List;
import org.warrantor.internal.formula.Argument;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.Law;

/** A repair above degree 0 starts a new life, on a time scale {@code ratio} times that of the life before. */
record QuasiRenewal(double ratio) implements RepairModel {
    static final Family<RepairModel> FAMILY =
            new Family<>("quasiRenewal", List.of(Argument.positive("ratio")), a -> new QuasiRenewal(a[0]));

    @Override
    public Unit after(Unit unit, double degree) {
        if (degree == 0) {
            return unit;
        }
        if (unit.law() instanceof Stretched before) {
            return Unit.at(new Stretched(before.base, Math.max(1e-150, Math.min(1e150, before.factor * ratio))), 0);
        }
        return Unit.at(ratio == 1 ? unit.law() : new Stretched(unit.law(), ratio), 0);
    }

    @Override
    public boolean movesAgeOnly() {
        return ratio == 1;
    }

    @Override
    public boolean shortensLives() {
        return ratio < 1;
    }

    private record Stretched(Law base, double factor) implements Law {
        @Override
        public double hazard(double age) {
            return base.hazard(age / factor) / factor;
        }

        @Override
        public double cumulativeHazard(double age) {
            return base.cumulativeHazard(age / factor);
        }

        @Override
        public double timeToFailure(double age, double draw, double limit) {
            return factor * base.timeToFailure(age / factor, draw, limit / factor);
        }

        @Override
        public double[] changePoints(double reach) {
            return Arrays.stream(base.changePoints(reach / factor))
                    .map(age -> age * factor)
                    .toArray();
        }
    }
}
