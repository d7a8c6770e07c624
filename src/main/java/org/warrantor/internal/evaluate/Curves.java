package org.warrantor.internal.evaluate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.recursion.QuietPath;
import org.warrantor.internal.evaluate.recursion.Timeline;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sales;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.evaluate.simulation.Simulator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Domain;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.lifetime.Rates;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.problem.Plan;
import org.warrantor.internal.warranty.Cover;
import org.warrantor.internal.warranty.Region;
import org.warrantor.result.Curve;
import org.warrantor.result.Estimate;

/**
 * Cumulative failures and cost over time. Each point is the same plan watched up to that time, so a curve has the
 * evaluators' own errors and ends at their totals.
 */
public final class Curves {
    public static final int DEFAULT_POINTS = 20;
    public static final int MOST_POINTS = 1000;

    /** A renewing cover has no end; its curve is drawn over this many periods. */
    private static final int RENEWING_PERIODS = 3;

    public record Reading(
            double time,
            Estimate cumulativeFailures,
            Estimate cumulativeCost,
            Estimate intensity,
            Optional<Estimate> availability,
            Optional<Estimate> reliability)
            implements Curve.Point {
        Reading(double time, Estimate failures, Estimate cost, Estimate intensity) {
            this(time, failures, cost, intensity, Optional.empty(), Optional.empty());
        }
    }

    public record Drawn(
            String strategy,
            Map<String, Double> parameters,
            String method,
            boolean infinite,
            Optional<String> reason,
            boolean precisionReached,
            List<Curve.Point> points)
            implements Curve {}

    private record Step(Reading reading, String method, boolean precisionReached, Optional<String> reason) {}

    private final Evaluator evaluator;
    private final Plan plan;
    private final double last;

    /** Every simulated point uses the units that the last one needs, which keeps the curve rising. */
    private @Nullable Figures simulatedEnd;

    private Curves(Evaluator evaluator, Plan plan, double last) {
        this.evaluator = evaluator;
        this.plan = plan;
        this.last = last;
    }

    /** Equal steps up to the end of cover; if that varies with the rate, up to where 99 % of covers have ended. */
    public static double[] times(Plan plan, int points) {
        Cover cover = plan.cover();
        Rates rates = plan.rates();
        double end = Math.max(
                cover.region().period(), rates == null ? 0 : cover.region().length(rates.quantile(0.01)));
        boolean open = cover.renewing()
                || Double.isInfinite(end)
                || (rates == null && cover.region().shape() == Region.Shape.L_SHAPE);
        end = open ? RENEWING_PERIODS * cover.region().period() : end;
        end = cover.renewing() && Double.isFinite(cover.maxDuration())
                ? cover.maxDuration()
                : Math.min(end, cover.maxDuration());
        return steps(end, end == cover.region().period() || end == cover.maxDuration() ? 17 : 3, points);
    }

    /** Equal decimal steps up to an end that is rounded to so many digits. */
    public static double[] steps(double end, int digits, int points) {
        BigDecimal whole = BigDecimal.valueOf(end).round(new MathContext(digits));
        double[] times = new double[points];
        Arrays.setAll(
                times,
                i -> whole.multiply(BigDecimal.valueOf(i + 1))
                        .divide(BigDecimal.valueOf(points), MathContext.DECIMAL128)
                        .doubleValue());
        return times;
    }

    public static double[] checked(double[] times, Place request) {
        if (times.length == 0 || times.length > MOST_POINTS) {
            throw new BadInput(request, "give between 1 and " + MOST_POINTS + " times");
        }
        for (int i = 0; i < times.length; i++) {
            if (!Domain.POSITIVE.contains(times[i]) || (i > 0 && times[i] <= times[i - 1])) {
                throw new BadInput(
                        request, "the times must be above 0 and rising, and " + Wording.number(times[i]) + " is not");
            }
        }
        return times.clone();
    }

    public static Curve draw(Evaluator evaluator, Plan plan, double[] times) {
        Curves curves = new Curves(evaluator, plan, times[times.length - 1]);
        List<Step> steps = evaluator.workers().map(times.length, i -> curves.step(times[i]));
        List<Curve.Point> points = new ArrayList<>();
        Optional<String> reason = Optional.empty();
        boolean reached = true;
        for (Step step : steps) {
            points.add(step.reading);
            reason = reason.or(step::reason);
            reached &= step.precisionReached;
        }
        evaluator.progress().finishedResult();
        return new Drawn(
                plan.strategy().name(),
                plan.parameters(),
                steps.get(steps.size() - 1).method,
                reason.isPresent(),
                reason,
                reached,
                List.copyOf(points));
    }

    private Step step(double time) {
        Plan watched = plan.upTo(time);
        Optional<String> reason = Divergence.reason(watched);
        if (reason.isPresent()) {
            Figure infinite = new Figure(Double.POSITIVE_INFINITY, Double.NaN);
            return new Step(new Reading(time, infinite, infinite, infinite), Scheme.ANALYSIS.label(), true, reason);
        }
        Figures figures = evaluator.deterministic(watched, evaluator.settings().deterministicPrecision(), null);
        Figure intensity = figures == null ? null : slope(watched, time, figures.failures());
        if (figures != null && intensity != null) {
            return new Step(
                    new Reading(time, figures.failures(), figures.cost(), intensity),
                    figures.method(),
                    figures.precisionReached(),
                    reason);
        }
        Figures end = simulatedEnd(watched);
        long units = Objects.requireNonNull(end.sample()).units();
        Sample sample = evaluator
                .simulator()
                .repeat(
                        new Sales(watched, smoothFor(watched, time) / 8),
                        evaluator.settings().seed(),
                        units);
        Figure failures = sample.failures().value() == 0 ? new Figure(0, Simulator.unseen(sample)) : sample.failures();
        Figure hazard = time > plan.cover().maxDuration() ? new Figure(0, 0) : sample.mean(Experiment.INTENSITY);
        return new Step(
                new Reading(time, failures, sample.cost(), hazard), end.method(), end.precisionReached(), reason);
    }

    private Figures simulatedEnd(Plan watched) {
        long seed = evaluator.settings().seed();
        double precision = evaluator.settings().simulationPrecision();
        if (Divergence.reason(plan.upTo(last)).isPresent()) {
            return Simulated.refine(evaluator.simulator(), watched, seed, precision);
        }
        synchronized (this) {
            if (simulatedEnd == null) {
                simulatedEnd = Simulated.refine(evaluator.simulator(), plan.upTo(last), seed, precision);
            }
            return simulatedEnd;
        }
    }

    /** How far back from a time the intensity is smooth, as far as a unit that does not fail shows. */
    private static double smoothFor(Plan watched, double time) {
        double rate = watched.slowRate();
        if (!Timeline.fits(watched, rate)) {
            return time;
        }
        Timeline line = new Timeline(watched, rate);
        Cuts jumps = new Cuts();
        jumps.addAll(line.timeBreaks(0, 0));
        jumps.addWithin(line.ageBreaks(0), -watched.initialAge(), time);
        jumps.addAll(QuietPath.visitTimes(line));
        jumps.add(time - line.life());
        double[] before = jumps.between(0, time, 1e-9 * time);
        return before.length == 0 ? time : time - before[before.length - 1];
    }

    /** The derivative from the left, by differences of the third order; the last difference measures its error. */
    private @Nullable Figure slope(Plan watched, double time, Figure failures) {
        double step = smoothFor(watched, time) / 100;
        double[] m = {failures.value(), 0, 0, 0};
        double error = 11 * failures.error();
        for (int k = 1; k < m.length; k++) {
            Figures earlier = evaluator.deterministic(
                    plan.upTo(time - k * step), evaluator.settings().deterministicPrecision(), null);
            if (earlier == null) {
                return null;
            }
            m[k] = earlier.failures().value();
            error += (k == 1 ? 18 : k == 2 ? 9 : 2) * earlier.failures().error();
        }
        double third = m[0] - 3 * m[1] + 3 * m[2] - m[3];
        double slope = ((3 * m[0] - 4 * m[1] + m[2]) / 2 + third / 3) / step;
        return m[0] == m[3] ? new Figure(0, 0) : new Figure(Math.max(0, slope), (Math.abs(third) + error / 6) / step);
    }
}
