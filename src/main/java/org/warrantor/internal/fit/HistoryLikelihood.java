package org.warrantor.internal.fit;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import org.warrantor.internal.fit.data.Observations;
import org.warrantor.internal.fit.data.RepairHistories;
import org.warrantor.internal.fit.data.RepairHistories.Effects;
import org.warrantor.internal.fit.data.RepairHistories.Event;
import org.warrantor.internal.fit.model.Model;

/**
 * The likelihood of repair histories. Given the degrees, each run is a first life that enters late, at its virtual age.
 *
 * <p>A failure at virtual age 0 has a density of 0 or infinity, so it gets the mean density over the shortest run in the
 * data. Two repairs at one instant bring such a failure ever closer as the degree nears 1, and the likelihood then rises
 * without limit for any shape below 1; the degree is kept from there.
 */
final class HistoryLikelihood {
    /** The greatest degree short of 1 that is tried on data with two repairs at one instant. */
    static final double NEARLY_PERFECT = 0.9999;

    private final RepairHistories histories;
    private final boolean repeats;
    private final double shortest;

    /** Most steps of a search change the law and not the degrees, and so meet the same runs again. */
    private final LoadingCache<Effects, Runs> runs =
            Caffeine.newBuilder().maximumSize(300).executor(Runnable::run).build(this::runs);

    /** @param constant the part of the log-likelihood that does not depend on the law */
    private record Runs(Observations observations, double constant) {}

    HistoryLikelihood(RepairHistories histories) {
        this.histories = histories;
        repeats = histories.repeats() > 0;
        double least = Double.MAX_VALUE;
        for (RepairHistories.History unit : histories.units()) {
            for (int i = 0; i < unit.ages().length; i++) {
                double run = unit.ages()[i] - (i == 0 ? 0 : unit.ages()[i - 1]);
                least = run > 0 ? Math.min(least, run) : least;
            }
        }
        shortest = least;
    }

    boolean hasRepeats() {
        return repeats;
    }

    /** The runs on the units' own ages, as if every action were minimal. */
    Observations unrepaired() {
        return runs.get(new Effects(false, 0, 0, 1)).observations;
    }

    Likelihood likelihood() {
        Observations renewed = runs.get(new Effects(false, 1, 1, 1)).observations;
        return new Likelihood(
                this::at,
                renewed.referenceAge(),
                Math.rint(renewed.units()),
                histories.count(Event.FAILURE),
                renewed.exposureAfter(0));
    }

    private double at(Model model, double[] values) {
        Effects effects = Effects.of(model, values);
        if (repeats && effects.degree() > NEARLY_PERFECT && effects.degree() < 1) {
            effects = new Effects(effects.sinceLast(), NEARLY_PERFECT, effects.maintenanceDegree(), effects.ratio());
        }
        Runs known = runs.get(effects);
        return known.observations.logLikelihood(model.law(values)) + known.constant;
    }

    private Runs runs(Effects effects) {
        Observations.Builder seen = new Observations.Builder();
        double[] constant = new double[1];
        for (RepairHistories.History unit : histories.units()) {
            double count = unit.count();
            effects.walk(unit, (from, to, age, pace, event) -> {
                double reached = age + pace * (to - from);
                if (event == Event.FAILURE && reached == 0) {
                    seen.failed(0, pace * shortest, count);
                    constant[0] -= count * Math.log(shortest);
                } else if (event == Event.FAILURE) {
                    seen.entered(age, count).failed(reached, reached, count);
                    constant[0] += pace == 1 ? 0 : count * Math.log(pace);
                } else if (to > from) {
                    seen.entered(age, count).survived(reached, count);
                }
            });
        }
        return new Runs(seen.build().condensed(), constant[0]);
    }
}
