package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;

/**
 * Claims by units that fail at most once. A unit known to work at age s fails within cover by age a with probability
 * 1 − exp(H(s) − H(min(a, end of cover))).
 */
final class FirstFailures implements ClaimProcess {
    private static final int ROUGH_GROUPS = 1000;
    private static final int ROUGH_ENDS = 8;
    private static final double ROUNDING = 1e-12;

    private final Model model;
    private final Windows windows;
    private final double reportLag;
    private final List<AgeGroup> groups;
    private final List<AgeGroup> few;
    private final double units;

    FirstFailures(Model model, List<AgeGroup> groups, double reportLag, Windows windows) {
        this.model = model;
        this.windows = windows;
        this.reportLag = reportLag;
        this.groups = groups;
        few = groups.size() <= ROUGH_GROUPS ? groups : merged(groups);
        units = Math.ceil(groups.stream().mapToDouble(AgeGroup::count).sum() * (1 - ROUNDING));
    }

    /** Neighbours in age and in the end of cover, at their means. */
    private static List<AgeGroup> merged(List<AgeGroup> groups) {
        double[] ages = groups.stream().mapToDouble(AgeGroup::age).sorted().toArray();
        double[] ends = groups.stream().mapToDouble(AgeGroup::coverEnd).sorted().toArray();
        int columns = ends[0] == ends[ends.length - 1] ? 1 : ROUGH_ENDS;
        Map<Long, AgeGroup> cells = new TreeMap<>();
        for (AgeGroup group : groups) {
            long row = (Cuts.countUpTo(ages, group.age()) - 1L) * (ROUGH_GROUPS / columns) / ages.length;
            long column = (Cuts.countUpTo(ends, group.coverEnd()) - 1L) * columns / ends.length;
            cells.merge(row * columns + column, group, (one, other) -> {
                double share = other.count() / (one.count() + other.count());
                return new AgeGroup(
                        one.age() + share * (other.age() - one.age()),
                        (1 - share) * one.coverEnd() + share * other.coverEnd(),
                        one.count() + other.count());
            });
        }
        return List.copyOf(cells.values());
    }

    @Override
    public List<Expectation> at(double[] values) {
        double[] variances = new double[windows.size()];
        double[] means = sum(groups, values, variances);
        List<Expectation> all = new ArrayList<>();
        for (int w = 0; w < means.length; w++) {
            all.add(new Expectation(new Figure(means[w], ROUNDING * means[w]), variances[w]));
        }
        return all;
    }

    @Override
    public double[] roughly(double[] values) {
        return sum(few, values, new double[windows.size()]);
    }

    private double[] sum(List<AgeGroup> fleet, double[] values, double[] variances) {
        Law law = model.law(values);
        double[] means = new double[windows.size()];
        double[] failed = new double[windows.moments().length];
        for (AgeGroup group : fleet) {
            double reached = Math.max(0, group.age() - reportLag);
            double spent = reached == 0 ? 0 : law.cumulativeHazard(reached);
            double share = 0;
            for (int k = 0; k < failed.length; k++) {
                double age = Math.min(group.coverEnd(), group.age() + windows.moments()[k]);
                if (age > reached * (1 + ROUNDING) && (age < group.coverEnd() || reached < age * (1 - ROUNDING))) {
                    share = Double.isFinite(spent) ? -Math.expm1(spent - law.cumulativeHazard(age)) : 1;
                    reached = age;
                }
                failed[k] = share;
            }
            for (int w = 0; w < means.length; w++) {
                double chance = windows.within(w, failed);
                means[w] += group.count() * chance;
                variances[w] += group.count() * chance * (1 - chance);
            }
        }
        return means;
    }

    @Override
    public boolean simulated() {
        return false;
    }

    @Override
    public double most() {
        return units;
    }
}
