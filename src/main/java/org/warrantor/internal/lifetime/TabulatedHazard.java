package org.warrantor.internal.lifetime;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.warrantor.internal.formula.Expression;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.numerics.Chebyshev;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.warranty.Slots;

/**
 * Any hazard formula. H comes from Chebyshev series of h on panels that are split until their integrals are exact to
 * about 1e-13. The table first covers the ages that the warranty can reach, and doubles when an older age is asked
 * for, so the formula need not make sense beyond them. Next to 0, where h may be infinite, it is taken as a power of
 * the age. A smooth spike narrower than about a hundredth of the reach can be missed.
 */
final class TabulatedHazard implements Law {
    private static final Chebyshev BASIS = Chebyshev.of(17);
    private static final int FIRST_PANELS = 8;
    private static final int MOST_PANELS = 20_000;

    /** H(t) = before + the series at (t − from) / (to − from). */
    private static final class Panel {
        final double from;
        final double to;
        final double before;
        final DoubleUnaryOperator gained;

        Panel(double from, double to, double before, DoubleUnaryOperator gained) {
            this.from = from;
            this.to = to;
            this.before = before;
            this.gained = gained;
        }

        double at(double age) {
            return before + gained.applyAsDouble((age - from) / (to - from));
        }
    }

    private record Table(List<Panel> panels, double end) {}

    private final Formula formula;
    private final double reach;
    private final List<Expression> switches = new ArrayList<>();
    private volatile Table table = new Table(List.of(), 0);

    TabulatedHazard(Formula formula, double reach) {
        this.formula = formula;
        this.reach = reach;
        formula.expression().addSwitches(switches);
    }

    @Override
    public double hazard(double age) {
        return formula.value(slots(Math.max(snapped(age), 1e-60 * reach)));
    }

    @Override
    public double cumulativeHazard(double unrounded) {
        double age = snapped(unrounded);
        if (age == 0) {
            return 0;
        }
        Table known = table;
        List<Panel> panels = (age > known.end ? extendTo(age) : known).panels;
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (panels.get(middle).to < age) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return panels.get(low).at(age);
    }

    /** An age that rounding has pushed just past an end of the table is that end, however far the table has grown. */
    private double snapped(double age) {
        double end = Math.scalb(reach, Math.max(0, Math.getExponent(age / reach)));
        return age > end && age < end * (1 + 1e-13) ? end : age;
    }

    @Override
    public double[] changePoints(double upTo) {
        return kinks(0, upTo).toArray();
    }

    private Cuts kinks(double from, double to) {
        Cuts kinks = new Cuts();
        for (Expression change : switches) {
            kinks.addChanges(age -> change.value(slots(age)), from, to, 256);
        }
        return kinks;
    }

    private synchronized Table extendTo(double age) {
        List<Panel> panels = new ArrayList<>(table.panels);
        double end = table.end;
        while (age > end) {
            double next = end == 0 ? reach : 2 * end;
            Cuts cuts = kinks(end, next);
            for (int i = 1; i < FIRST_PANELS; i++) {
                cuts.add(end + (next - end) * i / FIRST_PANELS);
            }
            for (double cut : cuts.upTo(end, next, 1e-14 * next)) {
                add(panels, end, cut, 0);
                end = cut;
            }
        }
        table = new Table(panels, end);
        return table;
    }

    private void add(List<Panel> panels, double from, double to, int depth) {
        double[][] values = new double[BASIS.size()][1];
        for (int i = 0; i < values.length; i++) {
            values[i][0] = (to - from) * hazard(from + (to - from) * BASIS.node(i));
        }
        double[] series = Chebyshev.integral(BASIS.coefficients(values)[0]);
        double before = panels.isEmpty() ? 0 : panels.get(panels.size() - 1).at(from);
        double gain = Chebyshev.value(series, 1);
        if (BASIS.tail(values, 0, 1)[0] <= 1e-13 * (before + gain) + 1e-17) {
            panels.add(new Panel(from, to, before, x -> Chebyshev.value(series, x)));
        } else if (from == 0 && depth >= 50) {
            double power = 1 + Math.log(hazard(to) / hazard(to / 2)) / Math.log(2);
            if (!(power > 1e-3)) {
                throw formula.fault("has no finite integral near age 0", new double[0]);
            }
            double total = hazard(to) * to / power;
            panels.add(new Panel(0, to, 0, x -> total * Math.pow(x, power)));
        } else if (to - from < 1e-14 * to || panels.size() > MOST_PANELS) {
            if (gain > 1e-9 * before || panels.size() > MOST_PANELS) {
                throw formula.fault("is too steep or too rough to integrate", slots(to));
            }
            panels.add(new Panel(from, to, before, x -> gain * x));
        } else {
            double cut = from + (to - from) * (from == 0 ? 0.25 : 0.5);
            add(panels, from, cut, depth + 1);
            add(panels, cut, to, depth + 1);
        }
    }

    private static double[] slots(double age) {
        double[] slots = new double[Slots.AGE + 1];
        slots[Slots.AGE] = age;
        return slots;
    }
}
