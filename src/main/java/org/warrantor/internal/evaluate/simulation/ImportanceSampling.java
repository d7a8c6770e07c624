package org.warrantor.internal.evaluate.simulation;

import org.warrantor.internal.numerics.Draws;

/**
 * Importance sampling for rare failures, which needs no knowledge of the model. A unit that does not fail uses a few
 * uniform draws, and fails if one of them is small. In two histories of three, one of those draws is multiplied by ε or by
 * √ε. The third is left alone, so no history is out of reach and no weight is above 3.
 *
 * <p>It gains little where a failure needs several small draws at once; the measured error then shows that.
 *
 * @param leading how many of a history's first draws take turns at being shrunk
 * @param factor ε; 1 for plain sampling
 */
record ImportanceSampling(int leading, double factor) {
    private static final int MOST_LEADING = 64;
    private static final int TRIAL_STRIDE = 4;
    private static final double STEP = 0.25;
    private static final double SMALLEST = 1e-14;

    /** Failures that are this common need no help. */
    private static final double COMMON = 0.2;

    /**
     * Lowers the factor until one draw, shrunk by it, brings a fair share of the failures that it can bring at all. A
     * smaller factor would pass over the failures just above it.
     */
    static ImportanceSampling suited(Histories histories, long seed) {
        Histories.Sampler sampler = histories.sampler();
        Ledger ledger = new Ledger();
        Draws draws = new Draws(seed, -1);
        int leading = 1;
        int failing = 0;
        for (int member = 0; member < Draws.GROUP; member++) {
            draws.startMember(member);
            if (!fails(sampler, draws, ledger)) {
                leading = Math.max(leading, Math.min(MOST_LEADING, draws.used()));
            } else if (++failing >= COMMON * Draws.GROUP) {
                return new ImportanceSampling(0, 1);
            }
        }
        double enough = COMMON * new ImportanceSampling(leading, SMALLEST).mostFailing(sampler, draws, ledger);
        ImportanceSampling sampling = new ImportanceSampling(leading, 1);
        while (sampling.factor > SMALLEST && sampling.mostFailing(sampler, draws, ledger) < enough) {
            sampling = new ImportanceSampling(leading, sampling.factor * STEP);
        }
        return sampling;
    }

    private int mostFailing(Histories.Sampler sampler, Draws draws, Ledger ledger) {
        int most = 0;
        for (int k = 0; k < leading; k++) {
            int failing = 0;
            for (int member = 0; member < Draws.GROUP; member += TRIAL_STRIDE) {
                draws.startMember(member);
                draws.shrink(k, factor);
                failing += fails(sampler, draws, ledger) ? 1 : 0;
            }
            most = Math.max(most, failing);
        }
        return most;
    }

    private static boolean fails(Histories.Sampler sampler, Draws draws, Ledger ledger) {
        ledger.clear();
        sampler.live(draws, ledger);
        return ledger.failures() > 0;
    }

    /** Lives one member of a group, with its amounts drawn, and returns its weight. */
    double live(Histories.Sampler sampler, Draws draws, int member, Ledger ledger) {
        return history(sampler, draws, member, ledger) * ledger.drawAmounts(draws);
    }

    private double history(Histories.Sampler sampler, Draws draws, int member, Ledger ledger) {
        ledger.clear();
        draws.startMember(member);
        if (factor == 1) {
            sampler.live(draws, ledger);
            return 1;
        }
        double root = Math.sqrt(factor);
        int choice = (int) (draws.uniform() * 3 * leading);
        double shrink = choice < leading ? 1 : choice < 2 * leading ? root : factor;
        draws.shrink(choice % leading, shrink);
        double density = 0;
        for (int k = 0; k < leading; k++) {
            double uniform = draws.uniform();
            density += 1 + (uniform < root ? 1 / root : 0) + (uniform < factor ? 1 / factor : 0);
        }
        draws.startMember(member);
        draws.uniform();
        draws.shrink(choice % leading, shrink);
        sampler.live(draws, ledger);
        return 3 * leading / density;
    }
}
