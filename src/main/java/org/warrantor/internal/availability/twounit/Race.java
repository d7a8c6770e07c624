package org.warrantor.internal.availability.twounit;

/**
 * What follows a moment at which one unit starts a new clock (a life or a job) while the other's old clock runs on: one
 * of the two ends first, or a shock comes. If both end at one node, each is first with the chance ½, but at its own
 * first node the new clock is, so that an instant repair takes no time. No probability is lost or made.
 *
 * <p>A cohort is the mass that enters at one node, by the old clock's age and divided by that clock's survival. It then
 * never changes, and its fate after any lag is one pass over it.
 */
final class Race {
    /** The ends of races, summed over cohorts and lags. */
    static final class Outcome {
        /** The new clock ended first; by the old one's age. Until {@link Race#finish}, not yet times its survival. */
        final AgeMasses newEnds;

        /** The old clock ended first; by the new one's age. */
        final AgeMasses oldEnds;

        /** By the new clock's age. */
        final AgeMasses shocks;

        double newVisits;
        double oldVisits;

        /** The mass that runs on through the next cell. */
        double running;

        Outcome(int nodes) {
            newEnds = new AgeMasses(nodes);
            oldEnds = new AgeMasses(nodes);
            shocks = new AgeMasses(nodes);
        }

        void clear() {
            newEnds.clear();
            oldEnds.clear();
            shocks.clear();
            newVisits = 0;
            oldVisits = 0;
            running = 0;
        }
    }

    /** The work of taking up a cohort, in multiplications. */
    static final int OVERHEAD = 30;

    private final Clock old;

    /** The old clock's survival at each node, with half of its ends there behind it. */
    private final double[] reached;

    /**
     * By lag: neither the new clock nor a shock ends the race; the clock does; it does by maintenance; a shock does.
     */
    private final double[] stays;

    private final double[] ends;
    private final double[] visits;
    private final double[] shocks;

    /** The node at which both clocks are due for maintenance if they started together; negative if there is none. */
    private final int tie;

    /**
     * @param begun whether an old clock of age 0 is known to last past its first node, as a job in progress is
     * @param shockRate per cell
     * @param shockEndsNew whether a shock has the same effect as the end of the new clock
     */
    Race(Clock fresh, Clock old, boolean begun, double shockRate, boolean shockEndsNew) {
        this.old = old;
        reached = new double[old.nodes()];
        reached[0] = begun ? old.running()[0] : 1;
        for (int a = 1; a < reached.length; a++) {
            reached[a] = (old.running()[a - 1] + old.running()[a]) / 2;
        }
        int lags = Math.min(fresh.nodes(), old.nodes());
        stays = new double[lags];
        ends = new double[lags];
        visits = new double[lags];
        shocks = new double[lags];
        double before = Math.expm1(shockRate / 2);
        double after = -Math.expm1(-shockRate / 2);
        for (int k = 0; k < lags; k++) {
            double unshocked = Math.exp(-shockRate * k);
            double earlier = k == 0 ? 1 : fresh.running()[k - 1];
            double later = fresh.running()[k];
            double shock = unshocked * ((k == 0 ? 0 : earlier * before) + later * after);
            stays[k] = unshocked * later * (1 - after);
            ends[k] = unshocked * (earlier - later) + (shockEndsNew ? shock : 0);
            visits[k] = unshocked * fresh.visit(k);
            shocks[k] = shockEndsNew ? 0 : shock;
        }
        tie = fresh.visits().length == old.visits().length ? old.visits().length - 2 : -1;
    }

    /** A race is over by this lag. */
    int lags() {
        return stays.length;
    }

    /** How many ages a cohort can have. */
    int ages() {
        return reached.length;
    }

    double reached(int age) {
        return reached[age];
    }

    /** That of one {@link #run}. */
    int work(double[] cohort, int lag) {
        return Math.min(cohort.length, reached.length - lag) + OVERHEAD;
    }

    double[] cohort(AgeMasses entering) {
        double[] cohort = new double[Math.min(entering.size(), reached.length)];
        for (int a = 0; a < cohort.length; a++) {
            cohort[a] = reached[a] > 0 ? entering.at[a] / reached[a] : 0;
        }
        return cohort;
    }

    /**
     * Adds what befalls a cohort at the node of one lag, times a weight.
     *
     * @param before the mass that entered, at the lag 0; later, what this returned for the lag before
     * @param onlyVisits whether a clock that ends otherwise than by maintenance takes its mass out of the outcome
     * @return the mass whose old clock runs on past the node
     */
    double run(double[] cohort, int lag, double before, double weight, boolean onlyVisits, Outcome outcome) {
        int count = Math.min(cohort.length, reached.length - lag);
        double[] running = old.running();
        double[] newEnds = outcome.newEnds.reach(lag + count);
        double ending = weight * (onlyVisits ? visits : ends)[lag];
        double even = 0;
        double odd = 0;
        int a = 0;
        for (; a < count - 1; a += 2) { // two sums, since each addition waits for the one before
            even += cohort[a] * running[lag + a];
            odd += cohort[a + 1] * running[lag + a + 1];
            newEnds[lag + a] += ending * cohort[a];
            newEnds[lag + a + 1] += ending * cohort[a + 1];
        }
        if (a < count) {
            even += cohort[a] * running[lag + a];
            newEnds[lag + a] += ending * cohort[a];
        }
        double after = even + odd;
        double oldAtNode = weight * (lag == 0 ? before : (before + after) / 2);
        double newAtNode = weight * (lag == 0 ? stays[0] : (stays[lag - 1] + stays[lag]) / 2);
        double oldVisits = 0;
        for (int node = Math.max(lag, old.visits().length - 2); node < old.visits().length; node++) {
            oldVisits += node - lag < count ? cohort[node - lag] * old.visit(node) : 0;
        }
        oldVisits *= lag == 0 ? 0.5 : 1; // half of the ends at a node are behind a cohort that enters there
        outcome.oldEnds.add(lag, newAtNode * (onlyVisits ? oldVisits : before - after));
        outcome.oldVisits += newAtNode * oldVisits;
        outcome.shocks.add(lag, oldAtNode * shocks[lag]);
        outcome.newVisits += oldAtNode * visits[lag];
        outcome.running += weight * stays[lag] * after;
        if (lag == tie) {
            breakTie(weight * cohort[0] / 2, onlyVisits, outcome);
        }
        return after;
    }

    /**
     * Two units that started together are due at exactly one time. Any failure or shock at that node came before it,
     * and otherwise the old unit goes first. This moves the halves that the even split gave to the wrong side.
     */
    private void breakTie(double half, boolean onlyVisits, Outcome outcome) {
        double oldEnds = 2 * reached[tie];
        double oldDue = half * old.visit(tie);
        double newFails = ends[tie] - visits[tie];
        double overtaken = half * visits[tie] * oldEnds;
        double forestalled = oldDue * (newFails + shocks[tie]);
        outcome.newEnds.at[tie] += ((onlyVisits ? 0 : oldDue * newFails) - overtaken) / reached[tie];
        outcome.newVisits -= overtaken;
        outcome.oldEnds.add(tie, (onlyVisits ? oldDue * visits[tie] : overtaken) - forestalled);
        outcome.oldVisits += oldDue * visits[tie] - forestalled;
        outcome.shocks.add(tie, oldDue * shocks[tie]);
    }

    /** Turns the ends of the new clock into masses. */
    void finish(Outcome outcome) {
        for (int a = 0; a < outcome.newEnds.size(); a++) {
            outcome.newEnds.at[a] *= reached[a];
        }
    }
}
