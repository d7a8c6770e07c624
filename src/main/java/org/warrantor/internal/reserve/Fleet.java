package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.warrantor.internal.fit.CalendarUnit;
import org.warrantor.internal.fit.data.AgeCounts;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Definition;

/** Whole numbers of units at distinct ages since their sale, in the problem's unit of time. */
public final class Fleet {
    /** Beyond this, rounding in the transform would show. */
    public static final Domain UNITS = new Domain(1, 1e11, true, "a whole number from 1 to 100000000000");

    final double[] ages;
    final double[] counts;

    Fleet(double[] ages, double[] counts) {
        this.ages = ages;
        this.counts = counts;
    }

    public static Fleet ofNew(double units, Place place) {
        return new Fleet(new double[] {0}, new double[] {UNITS.require(units, place)});
    }

    public static Fleet of(AgeCounts sales, Place place) {
        if (!UNITS.contains(sales.total())) {
            throw new BadInput(
                    place,
                    "the number of units must be " + UNITS.wording() + ", but is " + Wording.number(sales.total(), 15));
        }
        Fleet fleet = new Fleet(new double[sales.size()], new double[sales.size()]);
        Arrays.setAll(fleet.ages, sales::age);
        Arrays.setAll(fleet.counts, sales::count);
        return fleet;
    }

    /** What dates are to be turned into. */
    public static CalendarUnit unitOfAges(Definition problem) {
        CalendarUnit unit = CalendarUnit.named(problem.units().time());
        if (unit == null) {
            throw new BadInput(
                    problem.place(),
                    "dates and periods of the calendar need such a unit of time; add, for example, units: {time: year}");
        }
        return unit;
    }

    double units() {
        return Arrays.stream(counts).sum();
    }

    /**
     * Without the units that have nothing to come, and at no more than about so many ages. Neighbours with much the same
     * cost to come are put at the age of the one nearest to their mean.
     *
     * @param toCome the expected cost of one unit at each age
     */
    Fleet banded(double[] toCome, int most) {
        List<Integer> live = new ArrayList<>();
        double range = 0;
        for (int i = 0; i < ages.length; i++) {
            if (toCome[i] > 0) {
                range += live.isEmpty() ? 0 : Math.abs(toCome[i] - toCome[live.get(live.size() - 1)]);
                live.add(i);
            }
        }
        double width = live.size() <= most ? 0 : range / most;
        Cuts bandAges = new Cuts();
        Cuts bandCounts = new Cuts();
        for (int from = 0, to = 1; from < live.size(); from = to++) {
            while (to < live.size() && width > 0 && Math.abs(toCome[live.get(to)] - toCome[live.get(from)]) < width) {
                to++;
            }
            List<Integer> band = live.subList(from, to);
            double count = band.stream().mapToDouble(i -> counts[i]).sum();
            double mean = band.stream().mapToDouble(i -> counts[i] * toCome[i]).sum() / count;
            bandAges.add(ages[Collections.min(band, Comparator.comparingDouble(i -> Math.abs(toCome[i] - mean)))]);
            bandCounts.add(count);
        }
        return new Fleet(bandAges.toArray(), bandCounts.toArray());
    }
}
