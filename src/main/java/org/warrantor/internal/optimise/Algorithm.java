package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.optaplanner.core.config.localsearch.decider.acceptor.AcceptorType;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.optimise.landscape.EvaluationCounter;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.PricedPoint;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.rival.Baselines;
import org.warrantor.internal.optimise.rival.BlackBox;
import org.warrantor.internal.optimise.rival.CommonsMathSearch;
import org.warrantor.internal.optimise.rival.CommonsMathSearch.Optimizer;
import org.warrantor.internal.optimise.rival.OptaPlannerSearch;
import org.warrantor.internal.optimise.search.DefaultSearch;

/** The ways to search a strategy's ranges: ours, and those that it is measured against. */
public enum Algorithm {
    DEFAULT(Settings.DEFAULT_ALGORITHM),
    HILL_CLIMBING("hill-climbing"),
    LATE_ACCEPTANCE("late-acceptance"),
    SIMULATED_ANNEALING("simulated-annealing"),
    TABU_SEARCH("tabu-search"),
    BOBYQA("bobyqa"),
    CMA_ES("cma-es"),
    NELDER_MEAD("nelder-mead"),
    GRID("grid"),
    RANDOM("random");

    /** The usual budget is this many evaluations for each range, and as many again. */
    private static final int BUDGET_PER_RANGE = 200;

    public final String label;

    Algorithm(String label) {
        this.label = label;
    }

    public static List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (Algorithm algorithm : values()) {
            labels.add(algorithm.label);
        }
        return labels;
    }

    /** Letter case, separators and a closing "search" make no difference. */
    public static Algorithm named(String name, Place place) {
        for (Algorithm algorithm : values()) {
            if (algorithm.label.equals(name) || plain(algorithm.label).equals(plain(name))) {
                return algorithm;
            }
        }
        String nearest = Wording.nearest(name, labels());
        throw new BadInput(
                place,
                "unknown algorithm " + Wording.quoted(name)
                        + (nearest == null ? "" : " (did you mean " + Wording.quoted(nearest) + "?)")
                        + "; the algorithms are: " + String.join(", ", labels()));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-\u2013_ ]|search$", "");
    }

    static int usualBudget(int ranges) {
        return BUDGET_PER_RANGE * (ranges + 1);
    }

    /** Why it cannot search these ranges within the budget, if it cannot. */
    Optional<String> obstacle(SearchSpace space, int budget) {
        if (this == BOBYQA && space.size() < 2) {
            return Optional.of("BOBYQA needs at least two ranges");
        }
        if (this == GRID && Math.pow(2, space.size()) > budget) {
            return Optional.of("a grid needs two values of each range, which is 2^" + space.size()
                    + " points, and the budget is " + budget);
        }
        return Optional.empty();
    }

    static Algorithm of(Settings settings) {
        return named(settings.algorithm(), Place.of("algorithm"));
    }

    /** The best point. Ours ends by itself, and stands in for one that cannot apply; any other gets the usual budget. */
    PricedPoint search(Landscape landscape, long seed) {
        int budget = usualBudget(landscape.space.size());
        if (this == DEFAULT || obstacle(landscape.space, budget).isPresent()) {
            return DEFAULT.least(landscape, seed, EvaluationCounter.UNLIMITED);
        }
        PricedPoint best = least(landscape, seed, budget);
        landscape.counter.limit(EvaluationCounter.UNLIMITED); // for the questions that follow
        return best;
    }

    /** What a reader of the result of {@link #search} should know. */
    Optional<String> caveat(SearchSpace space) {
        if (this == DEFAULT) {
            return Optional.empty();
        }
        return Optional.of(obstacle(space, usualBudget(space.size()))
                .map(why -> "The default algorithm found these values, not " + Wording.quoted(label) + ": " + why + ".")
                .orElse("These values are the best that the algorithm " + Wording.quoted(label)
                        + " found within its budget. The default algorithm may find cheaper ones."));
    }

    /** Searches until it has finished or has spent the budget, and returns its best point. */
    PricedPoint least(Landscape landscape, long seed, int budget) {
        landscape.counter.limit(budget);
        Random random = new Random(Draws.mix(seed));
        try {
            if (this == DEFAULT) {
                landscape.counter.declare(DefaultSearch.least(landscape, random));
            } else {
                compete(new BlackBox(landscape, random));
            }
        } catch (EvaluationCounter.BudgetSpent e) {
            // the incumbent stands
        }
        return landscape.counter.incumbent();
    }

    private void compete(BlackBox box) {
        switch (this) {
            case HILL_CLIMBING -> OptaPlannerSearch.run(AcceptorType.HILL_CLIMBING, box);
            case LATE_ACCEPTANCE -> OptaPlannerSearch.run(AcceptorType.LATE_ACCEPTANCE, box);
            case SIMULATED_ANNEALING -> OptaPlannerSearch.run(AcceptorType.SIMULATED_ANNEALING, box);
            case TABU_SEARCH -> OptaPlannerSearch.run(AcceptorType.ENTITY_TABU, box);
            case BOBYQA -> CommonsMathSearch.run(Optimizer.BOBYQA, box);
            case CMA_ES -> CommonsMathSearch.run(Optimizer.CMA_ES, box);
            case NELDER_MEAD -> CommonsMathSearch.run(Optimizer.NELDER_MEAD, box);
            case GRID -> Baselines.grid(box);
            case RANDOM -> Baselines.random(box);
            case DEFAULT -> throw new IllegalStateException("the default search needs more than a black box");
        }
    }
}
