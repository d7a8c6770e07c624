package org.warrantor.internal.evaluate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Range;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.strategy.Maintenance;
import org.warrantor.internal.strategy.Zone;

/** A product under one strategy. */
public record ProductCandidate(Scenario scenario) implements Candidate {
    @Override
    public String name() {
        return scenario.strategy().name();
    }

    @Override
    public Definition definition() {
        return scenario.definition();
    }

    @Override
    public BitSet rangeSlots() {
        return scenario.rangeSlots();
    }

    @Override
    public Case at(List<Range> ranges, double[] point) {
        return new ProductCase(scenario.plan(ranges, point));
    }

    @Override
    public double defaultPrecision() {
        return Evaluator.DEFAULT_PRECISION;
    }

    @Override
    public boolean maintained() {
        return !scenario.strategy().maintenance().isEmpty();
    }

    @Override
    public boolean optimisesMaintenance() {
        return scenario.optimisesMaintenance();
    }

    @Override
    public Candidate withoutMaintenance() {
        return new ProductCandidate(
                new Scenario(definition(), scenario.strategy().withoutMaintenance()));
    }

    @Override
    public List<@Nullable Formula> counts() {
        List<@Nullable Formula> counts = new ArrayList<>();
        counts.add(definition().warranty().maxClaims());
        for (Maintenance entry : scenario.strategy().maintenance()) {
            counts.add(entry.count());
        }
        return counts;
    }

    @Override
    public List<List<Formula>> chains() {
        List<List<Formula>> chains =
                List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Zone zone : scenario.strategy().zones()) {
            chains.get(0).add(zone.until());
            chains.get(1).add(zone.untilUsage());
        }
        for (Maintenance entry : scenario.strategy().maintenance()) {
            chains.get(2).add(entry.time());
            chains.get(3).add(entry.usage());
        }
        return chains;
    }
}
