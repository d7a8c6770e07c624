package org.warrantor.internal.optimise.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.optaplanner.core.api.domain.solution.PlanningEntityCollectionProperty;
import org.optaplanner.core.api.domain.solution.PlanningScore;
import org.optaplanner.core.api.domain.solution.PlanningSolution;
import org.optaplanner.core.api.domain.solution.cloner.SolutionCloner;
import org.optaplanner.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import org.optaplanner.core.api.score.calculator.EasyScoreCalculator;

/** A point as OptaPlanner sees it. It carries its own objective, because the solver makes the scorer from a class name. */
@PlanningSolution(solutionCloner = IndexedPoint.Cloner.class)
public final class IndexedPoint {
    @PlanningEntityCollectionProperty
    final List<RangeIndex> all;

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    private final Function<List<RangeIndex>, HardSoftLongScore> objective;

    IndexedPoint(List<RangeIndex> all, Function<List<RangeIndex>, HardSoftLongScore> objective) {
        this.all = all;
        this.objective = objective;
    }

    public static final class Scorer implements EasyScoreCalculator<IndexedPoint, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(IndexedPoint ranges) {
            return ranges.objective.apply(ranges.all);
        }
    }

    public static final class Cloner implements SolutionCloner<IndexedPoint> {
        @Override
        public IndexedPoint cloneSolution(IndexedPoint original) {
            List<RangeIndex> copies = new ArrayList<>();
            for (RangeIndex range : original.all) {
                copies.add(new RangeIndex(range.number, range.steps, range.index));
            }
            IndexedPoint copy = new IndexedPoint(copies, original.objective);
            copy.score = original.score;
            return copy;
        }
    }
}
