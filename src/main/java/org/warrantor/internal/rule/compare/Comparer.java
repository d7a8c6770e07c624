package org.warrantor.internal.rule.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.figure.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.DecisionMatrix;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rank.Preferences;
import org.warrantor.internal.rank.Preferences.Method;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.rank.Ranker;
import org.warrantor.internal.rule.BestRuleCosts;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** Answers {@code compare}: optimises every strategy, ranks them, and measures each against the best rule. */
public final class Comparer {
    /** A system has no strategies, so it is set against itself without maintenance, under these names. */
    private static final String MAINTAINED = "maintenance";

    private static final String UNMAINTAINED = "no maintenance";
    /** Values are ranked at this many digits, so that the noise of a deterministic method decides nothing. */
    static final int DIGITS = 6;

    private final Evaluator evaluator;
    private final Preferences preferences;
    private final double[] weights;

    /** Refuses weights that do not fit the criteria. The weight of downtime may be left off the end. */
    public Comparer(Evaluator evaluator, Preferences preferences) {
        this.evaluator = evaluator;
        this.preferences = preferences;
        boolean three = preferences.weights().names().isEmpty()
                && preferences.weights().values().size() == Optimised.DOWNTIME;
        weights = Arrays.copyOf(
                preferences.weightsOf(Optimised.CRITERIA.subList(0, three ? 3 : 4), 1), Optimised.CRITERIA.size());
    }

    public RankedStrategies compare(Definition problem) {
        return compare(problem, true);
    }

    /** @param whole false to leave out whatever plays no part in choosing the winner */
    RankedStrategies compare(Definition problem, boolean whole) {
        if (!problem.isSystem() && weights[Optimised.DOWNTIME] > 0 && weighted().size() == 1) {
            throw new BadInput(
                    preferences.weights().place(), "only a system has downtime; give cost, failures or risk a weight");
        }
        List<String> notes = new ArrayList<>();
        List<Optimised> optima = optima(problem, whole, notes);
        List<Optimised> finite = new ArrayList<>(optima);
        finite.removeIf(optimum -> !optimum.answer().finite());
        Ranked ranked = finite.isEmpty() ? null : rank(finite, problem);
        BestRuleCosts bounds = new BestRuleCosts(problem, evaluator, notes);
        List<Compared> strategies = new ArrayList<>();
        List<String> choice = new ArrayList<>();
        if (ranked != null) {
            Optimised leader = finite.get(ranked.placings().get(0).index());
            for (Placing placing : ranked.placings()) {
                Optimised optimum = finite.get(placing.index());
                Figure excess = optimum.answer().figures().minus(leader.answer().figures());
                Optional<Estimate> least = whole ? bounds.at(optimum.answer().parameters()) : Optional.empty();
                strategies.add(new Compared(
                        light(optimum),
                        Optional.ofNullable(optimum.risk()),
                        least,
                        Optional.of(placing),
                        Optional.of(excess)));
                doubt(placing, finite, notes);
            }
            for (int i = 0; i < finite.size(); i++) {
                Optimised optimum = finite.get(i);
                if (ranked.placing(i).rank() == ranked.placings().get(0).rank()
                        || weighted().stream().allMatch(c -> optimum.levelWith(leader, c))) {
                    choice.add(optimum.answer().strategy());
                }
            }
        }
        for (Optimised optimum : optima) {
            if (!optimum.answer().finite()) {
                strategies.add(new Compared(
                        light(optimum), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()));
            }
        }
        return new RankedStrategies(
                List.copyOf(strategies), ranked, List.copyOf(choice), isByCost(), List.copyOf(notes));
    }

    /** Dominance and ELECTRE may tie strategies whose costs differ widely; any other method parts them. */
    private boolean isByCost() {
        return weighted().equals(List.of(Optimised.COST))
                && !EnumSet.of(Method.DOMINANCE, Method.ELECTRE).containsAll(preferences.methods());
    }

    private List<Integer> weighted() {
        return IntStream.range(0, weights.length)
                .filter(c -> weights[c] > 0)
                .boxed()
                .toList();
    }

    private List<Optimised> optima(Definition problem, boolean whole, List<String> notes) {
        List<Candidate> candidates = new ArrayList<>(Candidates.of(problem));
        boolean maintained = problem.isSystem() && candidates.get(0).maintained();
        boolean withRisk = whole || weights[Optimised.RISK] > 0;
        List<Optimised> optima = new ArrayList<>(evaluator.workers().map(candidates.size(), i -> {
            Optimised optimum = Optimised.of(
                    candidates.get(i),
                    maintained ? MAINTAINED : candidates.get(i).name(),
                    evaluator,
                    withRisk);
            if (whole) {
                evaluator.progress().finishedResult();
            }
            return optimum;
        }));
        if (maintained) {
            Optimised bare = Optimised.of(candidates.get(0).withoutMaintenance(), UNMAINTAINED, evaluator, withRisk);
            optima.add(0, bare);
            if (Optimised.withoutMaintenance(optima.get(1).answer())) {
                optima.remove(1);
                notes.add("Maintenance is left out, since it lowers the cost at no value of its ranges.");
            }
        }
        return optima;
    }

    private Ranked rank(List<Optimised> optima, Definition problem) {
        if (optima.get(0).risk() == null && weights[Optimised.RISK] > 0) {
            throw new BadInput(
                    preferences.weights().place(),
                    "risk has a weight, but a system without a warranty has no last day, and so no total cost"
                            + " whose spread could be measured; add a warranty, or give risk a weight of 0");
        }
        List<Integer> used = new ArrayList<>(List.of(Optimised.COST, Optimised.FAILURES));
        used.addAll(optima.get(0).risk() == null ? List.of() : List.of(Optimised.RISK));
        used.addAll(problem.isSystem() ? List.of(Optimised.DOWNTIME) : List.of());
        List<DecisionMatrix.Alternative> alternatives = new ArrayList<>();
        for (Optimised optimum : optima) {
            alternatives.add(new DecisionMatrix.Alternative(
                    optimum.answer().strategy(),
                    used.stream()
                            .map(c ->
                                    Double.valueOf(Wording.number(optimum.on(c).value(), DIGITS)))
                            .toList()));
        }
        List<Criterion> criteria = used.stream()
                .map(c -> Criterion.minimised(Optimised.CRITERIA.get(c), weights[c]))
                .toList();
        return Ranker.rank(new DecisionMatrix(criteria, alternatives, problem.place()), preferences);
    }

    /** Says so if a strategy counts as dominated only through differences that may be noise. */
    private static void doubt(Placing placing, List<Optimised> optima, List<String> notes) {
        Optimised own = optima.get(placing.index());
        boolean certain = !placing.dominated();
        for (Optimised other : optima) {
            certain |= placing.dominatedBy().contains(other.answer().strategy())
                    && IntStream.range(0, Optimised.CRITERIA.size())
                            .noneMatch(c -> own.levelWith(other, c) && differ(own.on(c), other.on(c)));
        }
        if (!certain) {
            notes.add("That " + Wording.quoted(placing.name())
                    + " is dominated rests on a difference that is within its error.");
        }
    }

    private static boolean differ(Estimate one, Estimate other) {
        return !Wording.number(one.value(), DIGITS).equals(Wording.number(other.value(), DIGITS));
    }

    private static Evaluation light(Optimised optimum) {
        Answer answer = optimum.answer();
        return new Answer(
                answer.strategy(),
                answer.parameters(),
                answer.figures().withoutSample(),
                answer.reason(),
                answer.difference(),
                answer.optimum(),
                answer.notes());
    }
}
