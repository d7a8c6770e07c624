package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.solver.DefaultSolver;
import org.warrantor.internal.problem.Range;

/**
 * Runs OptaPlanner's local searches over the ranges, with the constraints as the hard score. They stop after a number of
 * scores and never on time, so a seed fixes the points that they visit.
 */
final class Planner {
    private static final int CONTINUOUS_STEPS = 1 << 20;

    /** The score of a cost as large as the start's, and of a constraint broken by its whole size. */
    private static final double UNIT = 1e9;

    private final Space space;
    private final Function<double[], Point> price;
    private final Point start;
    private final List<Point> visited = new ArrayList<>();
    private Point best;
    private int bestAt;

    private Planner(Space space, Function<double[], Point> price, Point start) {
        this.space = space;
        this.price = price;
        this.start = start;
        best = start;
    }

    /** The default search's way across coarse grids: a short, rough late acceptance. Returns every point visited. */
    static List<Point> explore(Landscape landscape, Point start, int scores, Random random) {
        Stage stage = landscape.roughIsSimulated() ? Stage.ROUGH : Stage.MEDIUM; // whose prices the walks use again
        Planner planner = new Planner(landscape.space, values -> landscape.at(values, stage), start);
        planner.solve(Algorithm.LATE_ACCEPTANCE, 2 * scores, scores, random.nextLong());
        return planner.visited;
    }

    /** Starts again whenever a search has long gained nothing, or has cooled, until the budget is spent. */
    static void restart(Algorithm algorithm, Arena arena) {
        boolean cools = algorithm == Algorithm.SIMULATED_ANNEALING;
        int scores = cools ? arena.budget() : Integer.MAX_VALUE;
        int patience = cools ? scores : 40 * (arena.space.size() + 1);
        while (true) {
            new Planner(arena.space, arena::price, arena.nextStart())
                    .solve(algorithm, scores, patience, arena.random.nextLong());
        }
    }

    private void solve(Algorithm algorithm, int scores, int patience, long seed) {
        List<Knob> knobs = new ArrayList<>();
        for (int i = 0; i < space.size(); i++) {
            Range range = space.ranges.get(i);
            int steps = range.grid() ? range.steps() : CONTINUOUS_STEPS;
            double index = range.grid()
                    ? (start.values[i] - range.min()) / range.step()
                    : space.position(i, start.values[i]) * steps;
            knobs.add(new Knob(i, steps, (int) Math.round(index)));
        }
        DefaultSolver<Knobs> solver = (DefaultSolver<Knobs>) SolverFactory.<Knobs>create(new SolverConfig()
                        .withSolutionClass(Knobs.class)
                        .withEntityClasses(Knob.class)
                        .withEasyScoreCalculatorClass(Knobs.Scorer.class)
                        .withRandomSeed(seed)
                        .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit((long) scores))
                        .withPhases(phase(algorithm)))
                .buildSolver();
        // The solver registers a global gauge, and logs a warning if two at once have the same tags.
        solver.setMonitorTagMap(Map.of("thread", String.valueOf(System.identityHashCode(Thread.currentThread()))));
        solver.solve(new Knobs(knobs, setting -> {
            HardSoftLongScore score = score(setting);
            if (visited.size() - bestAt > patience) {
                solver.terminateEarly();
            }
            return score;
        }));
    }

    private LocalSearchPhaseConfig phase(Algorithm algorithm) {
        LocalSearchAcceptorConfig acceptor = new LocalSearchAcceptorConfig();
        switch (algorithm) {
            case HILL_CLIMBING -> acceptor.setAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING));
            case SIMULATED_ANNEALING ->
                acceptor.setSimulatedAnnealingStartingTemperature("0hard/" + (long) (1e-4 * UNIT) + "soft");
            case TABU_SEARCH -> acceptor.setEntityTabuRatio(0.2);
            default -> acceptor.setLateAcceptanceSize(3);
        }
        // Tabu search takes the best of several moves, even a worse one; the others take the first that is accepted.
        int moves = algorithm == Algorithm.TABU_SEARCH ? 8 + space.size() : 1;
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Jump.Source.class))
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(moves));
    }

    private HardSoftLongScore score(List<Knob> setting) {
        double[] values = new double[setting.size()];
        for (Knob knob : setting) {
            int i = knob.range;
            values[i] = space.grid(i)
                    ? space.ranges.get(i).gridValue(knob.index)
                    : space.value(i, (double) knob.index / knob.steps);
        }
        Point point = price.apply(values);
        visited.add(point);
        if (point.beats(best, 1e-7)) {
            best = point;
            bestAt = visited.size();
        }
        return HardSoftLongScore.of(
                -(long) Math.ceil(UNIT * Math.min(point.violation, 1e6)),
                -Math.round(UNIT * Math.min(point.cost / start.scale(), 1e6)));
    }
}
