package org.warrantor.internal.reserve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.simulation.CostSample;
import org.warrantor.internal.fit.Fit;
import org.warrantor.internal.fit.data.RepairHistories.Condition;
import org.warrantor.internal.fit.data.RepairHistories.Effects;
import org.warrantor.internal.fit.data.RepairHistories.History;
import org.warrantor.internal.fit.model.Model;
import org.warrantor.internal.fit.model.RepairFamily;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Unworkable;

/**
 * Claims by units that are repaired and go on from their own virtual ages, with no further preventive action. Under minimal
 * repair the claims are a Poisson process, whose mean is the rise in H. Otherwise each unit's future is simulated, on the
 * same draws at all values of the parameters; a large fleet is sampled systematically, afresh in each batch. Units
 * with a history and new ones are sampled apart, so that large sales do not crowd out the units in the field.
 */
final class RepeatedFailures implements ClaimProcess {
    private static final int UNITS_PER_BATCH = 160;
    private static final int ROUGH_UNITS = 48;

    /** The error of a rough pass as a multiple of a full one's, at most; its ratios on the same draws are better. */
    static final double ROUGHNESS = Math.sqrt((double) CostSample.BATCHES * UNITS_PER_BATCH / ROUGH_UNITS);

    /** The work is bounded by that of a rough pass in which each unit fails so many times. */
    private static final int MOST_FAILURES = 250;

    /** A rough pass gives up, and calls the mean unbounded, at this many times the failures of one at the estimates. */
    private static final int RUNAWAY = 30;

    /** A group's history is what has been seen of it, to its present age less the report lag. */
    record Running(AgeGroup group, @Nullable History history) {}

    private final Model model;
    private final List<List<Running>> strata;
    private final Windows windows;
    private final Evaluator evaluator;
    private final long mostRough;

    RepeatedFailures(Fit fit, List<Running> units, Windows windows, Evaluator evaluator) {
        strata = Stream.of(true, false)
                .map(seen -> units.stream()
                        .filter(unit -> (unit.history != null) == seen)
                        .sorted(Comparator.comparingDouble(unit -> unit.group.age()))
                        .toList())
                .toList();
        this.windows = windows;
        this.evaluator = evaluator;
        model = fit.model();
        Budget budget = new Budget((long) MOST_FAILURES * ROUGH_UNITS * Draws.GROUP);
        try {
            sums(fit.estimates().values(), ROUGH_UNITS, 0, budget);
        } catch (Budget.Exceeded e) {
            throw new Unworkable(
                    Place.of("--periods"),
                    "under " + model.name() + " each unit would fail more than about " + MOST_FAILURES
                            + " times, which is the limit; check the unit of --period-length, forecast fewer periods,"
                            + " or say --repair-model minimal");
        }
        mostRough = RUNAWAY * budget.spent();
    }

    private boolean poisson() {
        return model.repairs() == RepairFamily.MINIMAL;
    }

    @Override
    public List<Expectation> at(double[] values) {
        List<double[][]> batches = evaluator
                .workers()
                .map(
                        poisson() ? 1 : CostSample.BATCHES,
                        b -> sums(values, UNITS_PER_BATCH, b, new Budget(Long.MAX_VALUE)));
        List<Expectation> all = new ArrayList<>();
        for (int w = 0; w < windows.size(); w++) {
            int window = w;
            double[] means =
                    batches.stream().mapToDouble(sums -> sums[0][window]).toArray();
            all.add(new Expectation(
                    poisson() ? new Figure(means[0], 1e-12 * means[0]) : CostSample.average(means),
                    batches.stream()
                            .mapToDouble(sums -> sums[1][window])
                            .average()
                            .orElseThrow()));
        }
        return all;
    }

    @Override
    public double[] roughly(double[] values) {
        try {
            return sums(values, ROUGH_UNITS, 0, new Budget(mostRough))[0];
        } catch (Budget.Exceeded e) {
            double[] unbounded = new double[windows.size()];
            Arrays.fill(unbounded, Double.POSITIVE_INFINITY);
            return unbounded;
        }
    }

    /** The means and the variances. */
    private double[][] sums(double[] values, int picks, int batch, Budget budget) {
        double[][] sums = new double[2][windows.size()];
        long group = batch;
        for (List<Running> units : strata) {
            add(units, values, picks, group, sums, budget);
            group += (long) units.size() * CostSample.BATCHES;
        }
        return sums;
    }

    /** @param group of the first unit's draws; each later unit's is {@link CostSample#BATCHES} further on */
    private void add(List<Running> units, double[] values, int picks, long group, double[][] sums, Budget budget) {
        Law law = model.law(values);
        Effects effects = Effects.of(model, values);
        double total = units.stream().mapToDouble(unit -> unit.group.count()).sum();
        long seed = evaluator.settings().seed();
        boolean all = poisson() || units.size() <= picks;
        double position = new Draws(seed, -1L - group).uniform();
        for (int u = 0; u < units.size(); u++) {
            Running unit = units.get(u);
            double next = position + unit.group.count() * picks / total;
            double count = all ? unit.group.count() : (Math.floor(next) - Math.floor(position)) * total / picks;
            position = next;
            Condition now = count == 0 || unit.history == null ? new Condition(0, 0, 1) : effects.now(unit.history);
            if (poisson()) {
                addPoisson(law, unit, now, sums);
            } else if (count > 0) {
                addSimulated(
                        law,
                        effects,
                        unit,
                        now,
                        count,
                        new Draws(seed, group + (long) u * CostSample.BATCHES),
                        sums,
                        budget);
            }
        }
    }

    /** The running time under cover from the last moment observed to a moment from now. */
    private double runningTime(Running unit, int moment) {
        double seen = unit.history == null ? 0 : unit.history.end();
        return Math.max(0, Math.min(unit.group.coverEnd(), unit.group.age() + windows.moments()[moment]) - seen);
    }

    private void addPoisson(Law law, Running unit, Condition now, double[][] sums) {
        double[] spent = new double[windows.moments().length];
        double before = law.cumulativeHazard(now.age());
        Arrays.setAll(spent, k -> law.cumulativeHazard(now.age() + runningTime(unit, k)) - before);
        for (int w = 0; w < windows.size(); w++) {
            sums[0][w] += unit.group.count() * windows.within(w, spent);
            sums[1][w] = sums[0][w];
        }
    }

    private void addSimulated(
            Law law,
            Effects effects,
            Running unit,
            Condition now,
            double count,
            Draws draws,
            double[][] sums,
            Budget budget) {
        double[] times = new double[windows.moments().length];
        Arrays.setAll(times, k -> runningTime(unit, k));
        double[] failures = new double[times.length];
        double[] first = new double[windows.size()];
        double[] second = new double[windows.size()];
        for (int member = 0; member < Draws.GROUP; member++) {
            draws.startMember(member);
            int failed = live(law, effects, now, times, draws, failures, budget);
            for (int w = 0; failed > 0 && w < first.length; w++) {
                double number = windows.within(w, failures);
                first[w] += number / Draws.GROUP;
                second[w] += number * number / Draws.GROUP;
            }
        }
        for (int w = 0; w < first.length; w++) {
            sums[0][w] += count * first[w];
            sums[1][w] += count * Math.max(0, second[w] - first[w] * first[w]);
        }
    }

    /** Fills in the failures up to each time, and returns the last of those numbers. */
    private int live(
            Law law, Effects effects, Condition now, double[] times, Draws draws, double[] failures, Budget budget) {
        Condition condition = now;
        double time = 0;
        for (int failed = 0, k = 0; ; failed++) {
            budget.spend(1);
            double left = (times[times.length - 1] - time) * condition.pace();
            double run = law.timeToFailure(condition.age(), draws.exponential(), left);
            time += run / condition.pace();
            for (; k < times.length && !(time < times[k]); k++) {
                failures[k] = failed;
            }
            if (k == times.length) {
                return failed;
            }
            condition = effects.repaired(condition, condition.age() + run);
        }
    }

    @Override
    public boolean simulated() {
        return !poisson();
    }

    @Override
    public double most() {
        return Double.POSITIVE_INFINITY;
    }
}
