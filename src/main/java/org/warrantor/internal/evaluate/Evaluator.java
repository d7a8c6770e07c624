package org.warrantor.internal.evaluate;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.figure.Scheme;
import org.warrantor.internal.evaluate.recursion.IntegralCache;
import org.warrantor.internal.evaluate.simulation.Progress;
import org.warrantor.internal.evaluate.simulation.Simulator;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Workers;
import org.warrantor.internal.problem.Plan;

/** Turns a plan into figures: by analysis if they are infinite, by a deterministic method if one applies, else by simulation. */
public final class Evaluator {
    public static final double DEFAULT_PRECISION = 1e-6;

    static final String OUT_OF_REACH = "a unit's state is more than its age, or the work would be too long";

    /** A deterministic result that stopped short of its precision still beats simulation below this error. */
    private static final double BETTER_THAN_SIMULATION = 1e-3;

    private final Settings settings;
    private final Workers workers;
    private final Progress progress = new Progress();
    private final Simulator simulator;
    private final IntegralCache cache;

    public Evaluator(Settings settings) {
        this.settings = settings;
        workers = new Workers(settings.threads());
        simulator = new Simulator(workers, progress);
        cache = new IntegralCache(settings.cacheBytes());
    }

    public Answer evaluate(Plan plan) {
        return evaluate(plan, null);
    }

    /** For one of many near plans, which may share their zones' integrals. */
    public Answer evaluateCached(Plan plan) {
        return evaluate(plan, cache);
    }

    private Answer evaluate(Plan plan, @Nullable IntegralCache shared) {
        Optional<String> unbounded = Divergence.reason(plan);
        if (unbounded.isPresent()) {
            return Answer.of(plan, Figures.none(Scheme.ANALYSIS.label(), Double.POSITIVE_INFINITY), unbounded);
        }
        Figures figures = deterministic(plan, settings.deterministicPrecision(), shared);
        return Answer.of(
                plan,
                figures != null
                        ? figures
                        : Simulated.refine(simulator, plan, settings.seed(), settings.simulationPrecision()),
                unbounded);
    }

    /** Null if the plan is to be simulated. */
    @Nullable
    Figures deterministic(Plan plan, double precision, @Nullable IntegralCache shared) {
        if (!triesDeterministic(plan)) {
            return null;
        }
        Figures figures = new Deterministic(plan, shared).refine(precision);
        if (figures == null) {
            refuseIfDeterministicOnly(plan, OUT_OF_REACH);
            return null;
        }
        return accepts(figures.precisionReached(), figures.relativeError()) ? figures : null;
    }

    /** Whether a deterministic result is to stand, and not give way to simulation. */
    public boolean accepts(boolean precisionReached, double relativeError) {
        return precisionReached
                || relativeError < BETTER_THAN_SIMULATION
                || settings.route() == Settings.Route.DETERMINISTIC;
    }

    /** That of a candidate's deterministic method. */
    public double precision(Candidate candidate) {
        return Double.isNaN(settings.precision()) ? candidate.defaultPrecision() : settings.precision();
    }

    public boolean triesDeterministic(Plan plan) {
        if (settings.route() == Settings.Route.SIMULATION) {
            return false;
        }
        Optional<String> obstacle = Deterministic.obstacle(plan);
        if (obstacle.isPresent()) {
            refuseIfDeterministicOnly(plan, obstacle.get());
        }
        return obstacle.isEmpty();
    }

    public void refuseIfDeterministicOnly(Plan plan, String why) {
        refuseIfDeterministicOnly(
                plan.strategy().place(),
                "the strategy " + Wording.quoted(plan.strategy().name()),
                why);
    }

    public void refuseIfDeterministicOnly(Place place, String subject, String why) {
        if (settings.route() == Settings.Route.DETERMINISTIC) {
            throw new BadInput(
                    place,
                    "no deterministic method applies to " + subject + ": " + why + "; use --method auto or simulation");
        }
    }

    public Settings settings() {
        return settings;
    }

    public Workers workers() {
        return workers;
    }

    public Simulator simulator() {
        return simulator;
    }

    public IntegralCache cache() {
        return cache;
    }

    public Progress progress() {
        return progress;
    }
}
