package org.warrantor.internal.availability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Case;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Range;

/** The system of a problem. */
public record SystemCandidate(Definition definition, SystemDefinition system) implements Candidate {
    @Override
    public String name() {
        return SystemDefinition.NAME;
    }

    @Override
    public BitSet rangeSlots() {
        return definition.parameters().rangesIn(system.formulas());
    }

    @Override
    public Case at(List<Range> ranges, double[] point) {
        double[] slots = definition.parameters().values(ranges, point);
        return new SystemCase(this, slots, system.terms(slots));
    }

    @Override
    public double defaultPrecision() {
        return system.model().defaultPrecision();
    }

    @Override
    public boolean maintained() {
        return !system.model().maintenanceAges().isEmpty();
    }

    @Override
    public boolean optimisesMaintenance() {
        return !definition
                .parameters()
                .rangesIn(new ArrayList<>(system.model().maintenanceAges()))
                .isEmpty();
    }

    @Override
    public Candidate withoutMaintenance() {
        return new SystemCandidate(definition, system.withoutMaintenance());
    }

    @Override
    public List<@Nullable Formula> counts() {
        return system.model().counts();
    }

    @Override
    public List<List<Formula>> chains() {
        return List.of();
    }
}
