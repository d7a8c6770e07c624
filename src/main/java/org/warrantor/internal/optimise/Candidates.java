package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.availability.SystemCandidate;
import org.warrantor.internal.availability.SystemDefinition;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.ProductCandidate;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.problem.Scenario;
import org.warrantor.internal.strategy.Strategy;

/** What a problem puts on the table. */
public final class Candidates {
    private Candidates() {}

    /** The product under each strategy, in the file's order; or the system. */
    public static List<Candidate> of(Definition problem) {
        if (problem.subject() instanceof Definition.Serviced serviced) {
            List<Candidate> candidates = new ArrayList<>();
            for (Strategy strategy : serviced.strategies()) {
                candidates.add(new ProductCandidate(new Scenario(problem, strategy)));
            }
            return candidates;
        }
        return List.of(new SystemCandidate(problem, (SystemDefinition) problem.subject()));
    }
}
