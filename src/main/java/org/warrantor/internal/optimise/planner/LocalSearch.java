package org.warrantor.internal.optimise.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.problem.Range;

/**
 * Runs OptaPlanner's local searches over the ranges, with the constraints as the hard score. They stop after a number of
 * scores and never on time, so a seed fixes the points that they visit.
 */
public final class LocalSearch {
    private static final int CONTINUOUS_STEPS = 1 << 20;

    /** The score of a cost as large as the start's, and of a constraint broken by its whole size. */
    private static final double UNIT = 1e9;

    private final SearchSpace space;
    private final Function<double[], PricedPoint> price;
    private final PricedPoint start;
    private final List<PricedPoint> visited = new ArrayList<>();
    private PricedPoint best;
    private int bestAt;

    public LocalSearch(SearchSpace space, Function<double[], PricedPoint> price, PricedPoint start) {
        this.space = space;
        this.price = price;
        this.start = start;
        best = start;
    }

    /**
     * Returns every point visited.
     *
     * @param patience how many scores may pass without a gain
     */
    public List<PricedPoint> solve(AcceptorType type, int scores, int patience, long seed) {
        List<RangeIndex> ranges = new ArrayList<>();
        for (int i = 0; i < space.size(); i++) {
            Range range = space.ranges.get(i);
            int steps = range.grid() ? range.steps() : CONTINUOUS_STEPS;
            double index = range.grid()
                    ? (start.values[i] - range.min()) / range.step()
                    : space.position(i, start.values[i]) * steps;
            ranges.add(new RangeIndex(i, steps, (int) Math.round(index)));
        }
        DefaultSolver<IndexedPoint> solver =
                (DefaultSolver<IndexedPoint>) SolverFactory.<IndexedPoint>create(new SolverConfig()
                                .withSolutionClass(IndexedPoint.class)
                                .withEntityClasses(RangeIndex.class)
                                .withEasyScoreCalculatorClass(IndexedPoint.Scorer.class)
                                .withRandomSeed(seed)
                                .withTerminationConfig(
                                        new TerminationConfig().withScoreCalculationCountLimit((long) scores))
                                .withPhases(phase(type)))
                        .buildSolver();
        // The solver registers a global gauge, and logs a warning if two at once have the same tags.
        solver.setMonitorTagMap(Map.of("thread", String.valueOf(System.identityHashCode(Thread.currentThread()))));
        solver.solve(new IndexedPoint(ranges, setting -> {
            HardSoftLongScore score = score(setting);
            if (visited.size() - bestAt > patience) {
                solver.terminateEarly();
            }
            return score;
        }));
        return visited;
    }

    private LocalSearchPhaseConfig phase(AcceptorType type) {
        LocalSearchAcceptorConfig acceptor = new LocalSearchAcceptorConfig();
        switch (type) {
            case HILL_CLIMBING -> acceptor.setAcceptorTypeList(List.of(AcceptorType.HILL_CLIMBING));
            case SIMULATED_ANNEALING ->
                acceptor.setSimulatedAnnealingStartingTemperature("0hard/" + (long) (1e-4 * UNIT) + "soft");
            case ENTITY_TABU -> acceptor.setEntityTabuRatio(0.2);
            default -> acceptor.setLateAcceptanceSize(3);
        }
        // Tabu search takes the best of several moves, even a worse one; the others take the first that is accepted.
        int moves = type == AcceptorType.ENTITY_TABU ? 8 + space.size() : 1;
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(RandomMove.Generator.class))
                .withAcceptorConfig(acceptor)
                .withForagerConfig(new LocalSearchForagerConfig().withAcceptedCountLimit(moves));
    }

    private HardSoftLongScore score(List<RangeIndex> setting) {
        double[] values = new double[setting.size()];
        for (RangeIndex range : setting) {
            int i = range.number;
            values[i] = space.grid(i)
                    ? space.ranges.get(i).gridValue(range.index)
                    : space.value(i, (double) range.index / range.steps);
        }
        PricedPoint point = price.apply(values);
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
