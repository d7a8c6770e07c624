package org.warrantor.internal.optimise.landscape;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.problem.Unworkable;

/**
 * Prices the points of one search, by a method chosen for the whole box and as exactly as a fidelity needs. Simulated
 * points all use the same random numbers, so that their differences are far more exact than their values; those numbers
 * are not the ones that the final evaluation uses.
 */
final class Pricing {
    /** A rough deterministic pass that takes more steps than this is slower than a rough simulation. */
    private static final long SLOW = 100_000;

    /** Past this, fine passes would take seconds each, and the whole search is simulated. */
    private static final long TOO_SLOW = 400_000;

    private static final long PILOT_UNITS = 12_000;
    private static final double MOST_UNITS = 3e6;

    private final Candidate candidate;
    private final Evaluator evaluator;
    private final Constraints constraints;
    private final Supplier<Case> probe;
    private final long seed;
    private boolean simulated;
    private boolean slow;
    private double unitsNeeded;
    private double eventsPerUnit;

    /** @param probe an ordinary point of the box */
    Pricing(Candidate candidate, Evaluator evaluator, Constraints constraints, Supplier<Case> probe) {
        this.candidate = candidate;
        this.evaluator = evaluator;
        this.constraints = constraints;
        this.probe = probe;
        seed = Draws.mix(evaluator.settings().seed()) + 1;
    }

    /** Chooses the method. */
    void survey() {
        try {
            Case ordinary = probe.get();
            simulated = !ordinary.triesDeterministic(evaluator);
            if (!simulated && !ordinary.infinite()) {
                slow = ordinary.effort(Fidelity.ROUGH.tolerance, budget(Fidelity.ROUGH), evaluator) > SLOW
                        && evaluator.settings().route() == Settings.Route.AUTO;
            }
        } catch (Budget.Exceeded e) {
            simulated = evaluator.settings().route() == Settings.Route.AUTO;
        } catch (Unworkable e) {
            simulated = evaluator.settings().route() == Settings.Route.SIMULATION;
        }
    }

    private Budget budget(Fidelity fidelity) {
        boolean noOtherWay = evaluator.settings().route() == Settings.Route.DETERMINISTIC;
        return new Budget(
                noOtherWay || fidelity == Fidelity.FINE
                        ? 100 * TOO_SLOW
                        : fidelity == Fidelity.MEDIUM ? 20 * TOO_SLOW : TOO_SLOW);
    }

    boolean simulated() {
        return simulated;
    }

    boolean roughIsSimulated() {
        return simulated || slow;
    }

    /** The share by which two fine costs must differ to count as different. */
    double noise() {
        return simulated
                ? evaluator.settings().simulationPrecision() / 20
                : Math.min(Math.max(1e-5, candidate.defaultPrecision() / 10), evaluator.precision(candidate) / 10);
    }

    /** @throws Unworkable if the case is too much work */
    PricedPoint price(Case bound, double[] values, Fidelity fidelity) {
        boolean exact = !simulated && !(slow && fidelity == Fidelity.ROUGH) && bound.triesDeterministic(evaluator);
        Totals solved = exact ? deterministic(bound, fidelity) : null;
        Totals totals = solved != null ? solved : simulate(bound, fidelity);
        double margin = fidelity != Fidelity.FINE ? 0 : solved != null ? 1 : 2;
        return new PricedPoint(values, Math.max(0, totals.cost().value()), constraints.excesses(bound, totals, margin));
    }

    private @Nullable Totals deterministic(Case bound, Fidelity fidelity) {
        double needed = (constraints.size() > 0 ? 1 : 10) * evaluator.precision(candidate);
        double tolerance = fidelity == Fidelity.FINE ? Math.min(fidelity.tolerance, needed) : fidelity.tolerance;
        try {
            return bound.brief(evaluator, tolerance, fidelity == Fidelity.FINE, budget(fidelity));
        } catch (Budget.Exceeded e) {
            bound.refuseIfDeterministicOnly(evaluator);
            return null;
        }
    }

    private Totals simulate(Case bound, Fidelity fidelity) {
        pilot();
        long units = (long) Math.max(fidelity.leastUnits, unitsNeeded / fidelity.divisor);
        Experiment experiment = bound.experiment();
        return experiment.totals(
                evaluator.simulator().run(experiment, seed, units, (long) (20 * eventsPerUnit * (double) units)));
    }

    private synchronized void pilot() {
        if (unitsNeeded > 0) {
            return;
        }
        double spread = 1;
        eventsPerUnit = 50;
        try {
            Case ordinary = probe.get();
            if (!ordinary.infinite()) {
                Sample sample = evaluator.simulator().run(ordinary.experiment(), seed, PILOT_UNITS, 1_000_000);
                double error =
                        sample.failures().value() == 0 ? 1 : sample.cost().relativeError();
                spread = Math.max(1e-3, error * error * (double) sample.units());
                eventsPerUnit = (double) sample.events() / (double) sample.units();
            }
        } catch (Unworkable e) {
            // keep the guesses
        }
        double precision = evaluator.settings().simulationPrecision();
        unitsNeeded = Math.min(spread / precision / precision, Math.min(MOST_UNITS, 10 * MOST_UNITS / eventsPerUnit));
    }
}
