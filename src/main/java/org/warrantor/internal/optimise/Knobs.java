package org.warrantor.internal.optimise;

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
@PlanningSolution(solutionCloner = Knobs.Cloner.class)
public final class Knobs {
    @PlanningEntityCollectionProperty
    final List<Knob> all;

    @PlanningScore
    @Nullable
    HardSoftLongScore score;

    private final Function<List<Knob>, HardSoftLongScore> objective;

    Knobs(List<Knob> all, Function<List<Knob>, HardSoftLongScore> objective) {
        this.all = all;
        this.objective = objective;
    }

    public static final class Scorer implements EasyScoreCalculator<Knobs, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Knobs knobs) {
            return knobs.objective.apply(knobs.all);
        }
    }

    public static final class Cloner implements SolutionCloner<Knobs> {
        @Override
        public Knobs cloneSolution(Knobs original) {
            List<Knob> copies = new ArrayList<>();
            for (Knob knob : original.all) {
                copies.add(new Knob(knob.range, knob.steps, knob.index));
            }
            Knobs copy = new Knobs(copies, original.objective);
            copy.score = original.score;
            return copy;
        }
    }
}
