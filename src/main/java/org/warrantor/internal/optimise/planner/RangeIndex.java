package org.warrantor.internal.optimise.planner;

import org.optaplanner.core.api.domain.entity.PlanningEntity;
import org.optaplanner.core.api.domain.valuerange.CountableValueRange;
import org.optaplanner.core.api.domain.valuerange.ValueRangeFactory;
import org.optaplanner.core.api.domain.valuerange.ValueRangeProvider;
import org.optaplanner.core.api.domain.variable.PlanningVariable;

/** One range as OptaPlanner sees it: an index from 0 to {@code steps}. */
@PlanningEntity
public final class RangeIndex {
    /** Its place among the ranges. */
    final int number;

    final int steps;

    @PlanningVariable
    Integer index;

    RangeIndex(int number, int steps, int index) {
        this.number = number;
        this.steps = steps;
        this.index = index;
    }

    @ValueRangeProvider
    public CountableValueRange<Integer> getIndices() {
        return ValueRangeFactory.createIntValueRange(0, steps + 1);
    }
}
