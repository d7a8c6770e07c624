package org.warrantor.internal.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.warrantor.internal.evaluate.Answer;
import org.warrantor.internal.evaluate.Candidate;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.evaluate.Figure;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.optimise.Candidates;
import org.warrantor.internal.problem.Definition;
import org.warrantor.internal.rank.Criterion;
import org.warrantor.internal.rank.DecisionMatrix;
import org.warrantor.internal.rank.Placing;
import org.warrantor.internal.rank.Preferences;
import org.warrantor.internal.rank.Ranked;
import org.warrantor.internal.rank.Ranker;
import org.warrantor.result.Estimate;
import org.warrantor.result.Evaluation;

/** Answers {@code compare}: optimises every strategy, ranks them, and measures each against the best rule. */
public final class Comparer {
    private static final String UNMAINTAINED = "no maintenance";
    /** Values are ranked at this many digits, so that the noise of a deterministic method decides nothing. */
    private static final int DIGITS = 6;

    private final Evaluator evaluator;
    private final Preferences preferences;
    private final double[] weights;

    /** Refuses weights that do not fit the criteria. The weight of downtime may be left off the end. */
    public Comparer(Evaluator evaluator, Preferences preferences) {
        this.evaluator = evaluator;
        this.preferences = preferences;
        boolean three = preferences.weights().names().isEmpty()
                && preferences.weights().values().size() == Entrant.DOWNTIME;
        weights = Arrays.copyOf(
                preferences.weightsOf(Entrant.CRITERIA.subList(0, three ? 3 : 4), 1), Entrant.CRITERIA.size());
    }

    public Contest compare(Definition problem) {
        return compare(problem, true);
    }

    /** @param whole false to leave out whatever plays no part in choosing the winner */
    Contest compare(Definition problem, boolean whole) {
        if (!problem.isSystem() && weights[Entrant.DOWNTIME] > 0 && weighted().size() == 1) {
            throw new BadInput(
                    preferences.weights().place(), "only a system has downtime; give cost, failures or risk a weight");
        }
        List<Entrant> entrants = entrants(problem, whole);
        List<Entrant> finite = new ArrayList<>(entrants);
        finite.removeIf(entrant -> !entrant.answer().finite());
        List<String> notes = new ArrayList<>();
        Ranked ranked = finite.isEmpty() ? null : rank(finite, problem);
        Yardstick yardstick = new Yardstick(problem, evaluator, notes);
        List<Contender> contenders = new ArrayList<>();
        List<String> choice = new ArrayList<>();
        if (ranked != null) {
            Entrant leader = finite.get(ranked.placings().get(0).index());
            for (Placing placing : ranked.placings()) {
                Entrant entrant = finite.get(placing.index());
                Figure excess = entrant.answer().figures().minus(leader.answer().figures());
                Optional<Estimate> least = whole ? yardstick.at(entrant.answer().parameters()) : Optional.empty();
                contenders.add(new Contender(
                        light(entrant),
                        Optional.ofNullable(entrant.risk()),
                        least,
                        Optional.of(placing),
                        Optional.of(excess)));
                doubt(placing, finite, notes);
            }
            for (int i = 0; i < finite.size(); i++) {
                Entrant entrant = finite.get(i);
                if (ranked.placing(i).rank() == ranked.placings().get(0).rank()
                        || weighted().stream().allMatch(c -> entrant.levelWith(leader, c))) {
                    choice.add(entrant.answer().strategy());
                }
            }
        }
        for (Entrant entrant : entrants) {
            if (!entrant.answer().finite()) {
                contenders.add(new Contender(
                        light(entrant), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty()));
            }
        }
        return new Contest(
                List.copyOf(contenders),
                ranked,
                List.copyOf(choice),
                weighted().equals(List.of(Entrant.COST)),
                List.copyOf(notes));
    }

    private List<Integer> weighted() {
        return IntStream.range(0, weights.length)
                .filter(c -> weights[c] > 0)
                .boxed()
                .toList();
    }

    /** A system is set against itself without maintenance. */
    private List<Entrant> entrants(Definition problem, boolean whole) {
        List<Candidate> candidates = new ArrayList<>(Candidates.of(problem));
        boolean withRisk = whole || weights[Entrant.RISK] > 0;
        List<Entrant> entrants = new ArrayList<>(evaluator.workers().map(candidates.size(), i -> {
            Entrant entrant = Entrant.of(candidates.get(i), candidates.get(i).name(), evaluator, withRisk);
            if (whole) {
                evaluator.progress().finishedResult();
            }
            return entrant;
        }));
        if (problem.isSystem() && candidates.get(0).maintained()) {
            Entrant bare = Entrant.of(candidates.get(0).withoutMaintenance(), UNMAINTAINED, evaluator, withRisk);
            entrants.add(0, bare);
            if (Entrant.withoutMaintenance(entrants.get(1).answer())) {
                entrants.remove(1);
            }
        }
        return entrants;
    }

    private Ranked rank(List<Entrant> entrants, Definition problem) {
        if (entrants.get(0).risk() == null && weights[Entrant.RISK] > 0) {
            throw new BadInput(
                    preferences.weights().place(),
                    "risk has a weight, but a system without a warranty has no last day, and so no total cost"
                            + " whose spread could be measured; add a warranty, or give risk a weight of 0");
        }
        List<Integer> used = new ArrayList<>(List.of(Entrant.COST, Entrant.FAILURES));
        used.addAll(entrants.get(0).risk() == null ? List.of() : List.of(Entrant.RISK));
        used.addAll(problem.isSystem() ? List.of(Entrant.DOWNTIME) : List.of());
        List<DecisionMatrix.Alternative> alternatives = new ArrayList<>();
        for (Entrant entrant : entrants) {
            alternatives.add(new DecisionMatrix.Alternative(
                    entrant.answer().strategy(),
                    used.stream()
                            .map(c ->
                                    Double.valueOf(Wording.number(entrant.on(c).value(), DIGITS)))
                            .toList()));
        }
        List<Criterion> criteria = used.stream()
                .map(c -> Criterion.minimised(Entrant.CRITERIA.get(c), weights[c]))
                .toList();
        return Ranker.rank(new DecisionMatrix(criteria, alternatives, problem.place()), preferences);
    }

    /** Says so if a strategy counts as dominated only through differences that may be noise. */
    private static void doubt(Placing placing, List<Entrant> entrants, List<String> notes) {
        Entrant own = entrants.get(placing.index());
        boolean certain = !placing.dominated();
        for (Entrant other : entrants) {
            certain |= placing.dominatedBy().contains(other.answer().strategy())
                    && IntStream.range(0, Entrant.CRITERIA.size())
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

    private static Evaluation light(Entrant entrant) {
        Answer answer = entrant.answer();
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
