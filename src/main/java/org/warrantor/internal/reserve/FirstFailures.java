package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;

/**
 * Claims by units that fail at most once. A unit known to work at age s fails within cover by age a with probability
 * 1 − exp(H(s) − H(min(a, end of cover))).
 */
final class FirstFailures implements Claims {
    private static final int ROUGH_COHORTS = 1000;
    private static final int ROUGH_ENDS = 8;
    private static final double ROUNDING = 1e-12;

    private final Model model;
    private final Windows windows;
    private final double reportLag;
    private final List<Cohort> cohorts;
    private final List<Cohort> few;

    FirstFailures(Model model, List<Cohort> cohorts, double reportLag, Windows windows) {
        this.model = model;
        this.windows = windows;
        this.reportLag = reportLag;
        this.cohorts = cohorts;
        few = cohorts.size() <= ROUGH_COHORTS ? cohorts : merged(cohorts);
    }

    /** Neighbours in age and in the end of cover, at their means. */
    private static List<Cohort> merged(List<Cohort> cohorts) {
        double[] ages = cohorts.stream().mapToDouble(Cohort::age).sorted().toArray();
        double[] ends = cohorts.stream().mapToDouble(Cohort::coverEnd).sorted().toArray();
        int columns = ends[0] == ends[ends.length - 1] ? 1 : ROUGH_ENDS;
        Map<Long, Cohort> cells = new TreeMap<>();
        for (Cohort cohort : cohorts) {
            long row = (Cuts.countUpTo(ages, cohort.age()) - 1L) * (ROUGH_COHORTS / columns) / ages.length;
            long column = (Cuts.countUpTo(ends, cohort.coverEnd()) - 1L) * columns / ends.length;
            cells.merge(row * columns + column, cohort, (one, other) -> {
                double share = other.count() / (one.count() + other.count());
                return new Cohort(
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
        double[] means = sum(cohorts, values, variances);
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

    private double[] sum(List<Cohort> units, double[] values, double[] variances) {
        Law law = model.law(values);
        double[] means = new double[windows.size()];
        double[] failed = new double[windows.moments().length];
        for (Cohort cohort : units) {
            double reached = Math.max(0, cohort.age() - reportLag);
            double spent = reached == 0 ? 0 : law.cumulativeHazard(reached);
            double share = 0;
            for (int k = 0; k < failed.length; k++) {
                double age = Math.min(cohort.coverEnd(), cohort.age() + windows.moments()[k]);
                if (age > reached * (1 + ROUNDING) && (age < cohort.coverEnd() || reached < age * (1 - ROUNDING))) {
                    share = Double.isFinite(spent) ? -Math.expm1(spent - law.cumulativeHazard(age)) : 1;
                    reached = age;
                }
                failed[k] = share;
            }
            for (int w = 0; w < means.length; w++) {
                double chance = windows.within(w, failed);
                means[w] += cohort.count() * chance;
                variances[w] += cohort.count() * chance * (1 - chance);
            }
        }
        return means;
    }

    @Override
    public double most() {
        return Math.ceil(cohorts.stream().mapToDouble(Cohort::count).sum() * (1 - ROUNDING));
    }
}
