package org.warrantor.internal.rule.compare;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.simulation.CostSample;
import org.warrantor.internal.optimise.Optimiser;
import org.warrantor.internal.problem.Range;
import org.warrantor.result.Estimate;
import org.warrantor.result.SystemMeasures;

/**
 * A candidate at the best values of its ranges.
 *
 * @param risk null if there is none, or if it was not asked for
 */
record Optimised(Answer answer, @Nullable Figure risk) {
    static final List<String> CRITERIA = List.of("cost", "failures", "risk", "downtime");
    static final int COST = 0;
    static final int FAILURES = 1;
    static final int RISK = 2;
    static final int DOWNTIME = 3;

    private static final double RISK_PRECISION = 3e-3;

    static Optimised of(Candidate candidate, String name, Evaluator evaluator, boolean withRisk) {
        Answer found = new Optimiser(evaluator).optimise(candidate);
        Answer answer = new Answer(
                name,
                found.parameters(),
                found.figures(),
                found.reason(),
                found.difference(),
                found.optimum(),
                found.notes());
        if (!withRisk
                || !answer.finite()
                || (answer.system().isPresent() && answer.system().get().longRun())) {
            return new Optimised(answer, null);
        }
        Candidate chosen = withoutMaintenance(answer) ? candidate.withoutMaintenance() : candidate;
        List<Range> ranges = chosen.ranges();
        double[] point = new double[ranges.size()];
        Arrays.setAll(
                point,
                i -> answer.parameters()
                        .getOrDefault(ranges.get(i).name(), ranges.get(i).min()));
        Settings settings = evaluator.settings();
        double precision = Double.isNaN(settings.precision())
                ? RISK_PRECISION
                : Math.max(settings.precision(), RISK_PRECISION / 3);
        return new Optimised(
                answer,
                CostSample.standardDeviation(
                        chosen.at(ranges, point).histories(), settings.seed(), precision, evaluator.workers()));
    }

    static boolean withoutMaintenance(Answer answer) {
        return answer.optimum().isPresent() && answer.optimum().get().noMaintenance();
    }

    /** 0 for a figure that this kind of problem does not have. */
    Estimate on(int criterion) {
        Estimate none = new Figure(0, 0);
        return switch (criterion) {
            case COST -> answer.expectedCost();
            case FAILURES -> answer.expectedFailures();
            case RISK -> risk == null ? none : risk;
            default -> answer.system().map(SystemMeasures::downtime).orElse(none);
        };
    }

    /** Whether the two are within two errors of each other on this criterion. */
    boolean levelWith(Optimised other, int criterion) {
        Estimate own = on(criterion);
        Estimate theirs = other.on(criterion);
        double error = criterion == COST
                ? answer.figures().minus(other.answer.figures()).error()
                : own.error() + theirs.error();
        return Math.abs(own.value() - theirs.value()) <= 2 * error;
    }
}
