package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.solver.SolverFactory;
import org.optaplanner.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import org.optaplanner.core.config.localsearch.LocalSearchPhaseConfig;
import org.optaplanner.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import org.optaplanner.core.config.localsearch.decider.forager.LocalSearchForagerConfig;
import org.optaplanner.core.config.solver.SolverConfig;
import org.optaplanner.core.config.solver.termination.TerminationConfig;
import org.optaplanner.core.impl.solver.DefaultSolver;
import org.warrantor.internal.problem.Range;

/**
 * Runs OptaPlanner's late acceptance search over the ranges, with the constraints as its hard score. It stops after a
 * number of scores and never on time, so it visits the same points in every run.
 */
final class Planner {
    private static final int CONTINUOUS_STEPS = 1024;
    private static final Map<Long, SolverFactory<Knobs>> FACTORIES = new ConcurrentHashMap<>();

    private Planner() {}

    /** Returns every point that was visited. */
    static List<Point> search(Landscape landscape, Point start, long scores) {
        Space space = landscape.space;
        List<Knob> knobs = new ArrayList<>();
        for (int i = 0; i < space.size(); i++) {
            Range range = space.ranges.get(i);
            int steps = range.grid() ? range.steps() : CONTINUOUS_STEPS;
            double index = range.grid()
                    ? (start.values[i] - range.min()) / range.step()
                    : space.position(i, start.values[i]) * steps;
            knobs.add(new Knob(i, steps, (int) Math.round(index)));
        }
        List<Point> visited = new ArrayList<>();
        double scale = start.cost > 0 && Double.isFinite(start.cost) ? start.cost : 1;
        Function<List<Knob>, HardSoftLongScore> objective = setting -> {
            double[] values = new double[setting.size()];
            for (Knob knob : setting) {
                int i = knob.range;
                values[i] = space.grid(i)
                        ? space.ranges.get(i).gridValue(knob.index)
                        : space.value(i, (double) knob.index / knob.steps);
            }
            Point point = landscape.at(values, Stage.ROUGH);
            visited.add(point);
            return HardSoftLongScore.of(
                    -(long) Math.ceil(1e9 * Math.min(point.violation, 1e6)),
                    -Math.round(1e9 * Math.min(point.cost / scale, 1e6)));
        };
        DefaultSolver<Knobs> solver = (DefaultSolver<Knobs>)
                FACTORIES.computeIfAbsent(scores, Planner::factory).buildSolver();
        // The solver registers a global gauge, and logs a warning if two at once have the same tags.
        solver.setMonitorTagMap(Map.of("thread", String.valueOf(System.identityHashCode(Thread.currentThread()))));
        solver.solve(new Knobs(knobs, objective));
        return visited;
    }

    private static SolverFactory<Knobs> factory(long scores) {
        LocalSearchPhaseConfig phase = new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(Jump.Source.class))
                .withAcceptorConfig(new LocalSearchAcceptorConfig().withLateAcceptanceSize(4))
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(1));
        return SolverFactory.create(new SolverConfig()
                .withSolutionClass(Knobs.class)
                .withEntityClasses(Knob.class)
                .withEasyScoreCalculatorClass(Knobs.Scorer.class)
                .withRandomSeed(0L)
                .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(scores))
                .withPhases(phase));
    }
}
