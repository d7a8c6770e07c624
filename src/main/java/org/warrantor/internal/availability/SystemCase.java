package org.warrantor.internal.availability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.evaluate.Curves;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figures;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.evaluate.figure.Totals;
import org.warrantor.internal.evaluate.simulation.Experiment;
import org.warrantor.internal.evaluate.simulation.Histories;
import org.warrantor.internal.evaluate.simulation.Sample;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.problem.Unworkable;
import org.warrantor.result.Curve;

/** A system at one value of each parameter: answered by its deterministic method if that serves, else by simulation. */
public final class SystemCase implements Case {
    /** A curve of the long run is drawn over this many cycles. */
    private static final int CYCLES_DRAWN = 5;

    private static final long TRIAL_HISTORIES = 50_000;
    private static final long TRIAL_EVENTS = 500_000;

    /** A few seconds of simulation. */
    private static final double AFFORDABLE_EVENTS = 30e6;

    /** A relative error that steers a search better than the noise of a simulation would, since it varies smoothly. */
    private static final double ENOUGH_TO_STEER = 5e-3;

    private static final String TOO_LONG = "the work would be too long";

    private final SystemCandidate candidate;
    private final double[] slots;
    private final Terms terms;
    private final SystemModel model;

    SystemCase(SystemCandidate candidate, double[] slots, Terms terms) {
        this.candidate = candidate;
        this.slots = slots;
        this.terms = terms;
        model = candidate.system().model().resolve(slots, terms);
    }

    public Terms terms() {
        return terms;
    }

    @Override
    public double[] slots() {
        return slots.clone();
    }

    private Map<String, Double> parameters() {
        return candidate.definition().parameters().named(slots);
    }

    private double precision(Evaluator evaluator) {
        return evaluator.precision(candidate);
    }

    @Override
    public Answer evaluate(Evaluator evaluator) {
        Query query = new Query(terms.period(), precision(evaluator), Query.Detail.ALL, evaluator.workers());
        List<Solution> solved = solved(evaluator, terms.period(), () -> List.of(model.solve(query)));
        Solution solution;
        Sample sample = null;
        if (solved.isEmpty()) {
            SystemExperiment experiment = experiment(terms.period());
            Sample all = refined(evaluator, experiment);
            solution = experiment.solution(all);
            model.addSimulated(experiment.means(all), solution, evaluator);
            solution.reached(solution.relativeError() <= evaluator.settings().simulationPrecision());
            sample = all;
        } else {
            solution = solved.get(0);
        }
        if (Double.isInfinite(terms.usageLimit()) && !infinite()) { // under a usage limit, cover is not the period
            solution.put(Solution.AVERAGE_AVAILABILITY, solution.averageAvailability(terms.period()));
        }
        List<String> notes = new ArrayList<>(model.notes());
        notes.addAll(solution.notes());
        return new Answer(
                candidate.name(),
                parameters(),
                solution.figures(terms.period(), sample),
                model.unbounded(),
                Optional.empty(),
                Optional.empty(),
                List.copyOf(notes));
    }

    /** Empty if the system is to be simulated. */
    private List<Solution> solved(Evaluator evaluator, double horizon, Supplier<List<Solution>> method) {
        if (infinite()) {
            return method.get();
        }
        try {
            List<Solution> solutions = triesDeterministic(evaluator) ? method.get() : List.of();
            boolean serves = solutions.isEmpty() || serves(solutions.get(solutions.size() - 1), horizon, evaluator);
            return serves ? solutions : List.of();
        } catch (Budget.Exceeded e) {
            refuseIfDeterministicOnly(evaluator);
            return List.of();
        }
    }

    /**
     * Whether a deterministic solution is to be kept. One that is short of its precision gives way only to a simulation
     * that would do better, as a short trial shows. That is often not so where the cost lies in rare outages.
     */
    private boolean serves(Solution solution, double horizon, Evaluator evaluator) {
        if (evaluator.accepts(solution.precisionReached(), solution.relativeError())) {
            return true;
        }
        try {
            SystemExperiment experiment = experiment(horizon);
            Sample trial =
                    evaluator.simulator().run(experiment, evaluator.settings().seed(), TRIAL_HISTORIES, TRIAL_EVENTS);
            double standardError =
                    experiment.solution(trial).relativeError() * Math.sqrt(trial.events() / AFFORDABLE_EVENTS);
            return solution.relativeError() <= 2 * standardError;
        } catch (Unworkable e) {
            return true;
        }
    }

    private static Sample refined(Evaluator evaluator, Experiment experiment) {
        Settings settings = evaluator.settings();
        return evaluator.simulator().refine(experiment, settings.seed(), settings.simulationPrecision());
    }

    @Override
    public double[] times(int points) {
        double cycles = terms.longRun() ? CYCLES_DRAWN * model.cycle() : terms.period();
        if (cycles == 0) {
            throw new BadInput(candidate.system().period().place(), "a period of 0 has nothing to show over time");
        }
        if (Double.isInfinite(cycles)) {
            throw new BadInput(candidate.system().place(), "a life has no finite mean; give the curve its times");
        }
        return Curves.steps(cycles, terms.longRun() ? 2 : 17, points);
    }

    @Override
    public Curve curve(Evaluator evaluator, double[] times) {
        double[] covered = Arrays.stream(times)
                .map(time -> Math.min(time, terms.period()))
                .distinct()
                .toArray();
        List<Solution> solutions = solved(
                evaluator,
                covered[covered.length - 1],
                () -> model.solve(covered, precision(evaluator), evaluator.workers()));
        solutions = solutions.isEmpty() ? simulated(evaluator, covered) : solutions;
        List<Curve.Point> points = new ArrayList<>();
        boolean reached = true;
        for (int i = 0; i < times.length; i++) { // past the cover, the figures stay as they were at its end
            Solution solution = solutions.get(Math.min(i, covered.length - 1));
            reached &= solution.precisionReached();
            points.add(new Curves.Reading(
                    times[i],
                    solution.get(Solution.FAILURES),
                    solution.get(Solution.COST),
                    times[i] > terms.period() ? new Figure(0, 0) : solution.get(Solution.INTENSITY),
                    Optional.of(solution.get(Solution.AVAILABILITY)),
                    Optional.of(solution.get(Solution.RELIABILITY))));
        }
        evaluator.progress().finishedResult();
        return new Curves.Drawn(
                candidate.name(),
                parameters(),
                solutions.get(covered.length - 1).method(),
                infinite(),
                model.unbounded(),
                reached,
                List.copyOf(points));
    }

    /** Every point uses the histories that the last one needs, which keeps the curve rising. */
    private List<Solution> simulated(Evaluator evaluator, double[] times) {
        int last = times.length - 1;
        Sample end = refined(evaluator, experiment(times[last]));
        boolean reached = experiment(times[last]).solution(end).relativeError()
                <= evaluator.settings().simulationPrecision();
        return evaluator.workers().map(times.length, i -> {
            SystemExperiment experiment = experiment(times[i]);
            Sample sample = i == last
                    ? end
                    : evaluator
                            .simulator()
                            .repeat(experiment, evaluator.settings().seed(), end.units());
            return experiment
                    .solution(sample)
                    .put(
                            Solution.RELIABILITY,
                            experiment.means(sample).count(EventLog.FAILED).complement())
                    .put(Solution.INTENSITY, experiment.means(sample).intensity(times[i]))
                    .reached(reached);
        });
    }

    @Override
    public boolean infinite() {
        return model.unbounded().isPresent();
    }

    @Override
    public double visits() {
        return model.visits();
    }

    @Override
    public boolean triesDeterministic(Evaluator evaluator) {
        if (evaluator.settings().route() == Settings.Route.SIMULATION) {
            return false;
        }
        Optional<String> obstacle = model.obstacle();
        if (obstacle.isPresent()) {
            refuse(evaluator, obstacle.get());
        }
        return obstacle.isEmpty();
    }

    @Override
    public Totals brief(Evaluator evaluator, double tolerance, boolean careful, Budget budget) {
        double precision = Math.max(tolerance, precision(evaluator));
        Solution solution =
                model.solve(new Query(terms.period(), precision, Query.Detail.TOTALS, evaluator.workers(), true));
        if (!(solution.relativeError() < ENOUGH_TO_STEER) && !serves(solution, terms.period(), evaluator)) {
            throw new Budget.Exceeded();
        }
        return solution.figures(terms.period(), null).totals();
    }

    @Override
    public long effort(double tolerance, Budget budget, Evaluator evaluator) {
        brief(evaluator, tolerance, false, budget);
        return budget.spent();
    }

    @Override
    public void refuseIfDeterministicOnly(Evaluator evaluator) {
        refuse(evaluator, TOO_LONG);
    }

    private void refuse(Evaluator evaluator, String why) {
        evaluator.refuseIfDeterministicOnly(candidate.system().place(), "this system", why);
    }

    @Override
    public Experiment experiment() {
        return experiment(terms.period());
    }

    @Override
    public Histories histories() {
        if (terms.longRun()) {
            throw new BadInput(
                    candidate.system().place(),
                    "without a warranty a system has only a cost per unit of time, and no total whose spread could be"
                            + " given; add a warranty with a period");
        }
        return experiment(terms.period());
    }

    @Override
    public Case upTo(double time) {
        return with(Math.min(time, terms.period()), terms.discountRate());
    }

    @Override
    public Case undiscounted() {
        return with(terms.period(), 0);
    }

    private Case with(double period, double discountRate) {
        return new SystemCase(
                candidate,
                slots,
                new Terms(period, terms.usageLimit(), terms.prices(), discountRate, terms.variation()));
    }

    @Override
    public @Nullable Figures deterministic(Evaluator evaluator) {
        Query query = new Query(terms.period(), precision(evaluator), Query.Detail.TOTALS, evaluator.workers());
        List<Solution> solved = solved(evaluator, terms.period(), () -> List.of(model.solve(query)));
        return solved.isEmpty() ? null : solved.get(0).figures(terms.period(), null);
    }

    private SystemExperiment experiment(double horizon) {
        return new SystemExperiment(model, terms, horizon, candidate.system().place());
    }
}
