package org.warrantor.internal.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.formula.Wording;
import org.warrantor.internal.numerics.Draws;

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
    Optional<String> obstacle(Space space, int budget) {
        if (this == BOBYQA && space.size() < 2) {
            return Optional.of("BOBYQA needs at least two ranges");
        }
        if (this == GRID && Math.pow(2, space.size()) > budget) {
            return Optional.of("a grid needs two values of each range, which is 2^" + space.size()
                    + " points, and the budget is " + budget);
        }
        return Optional.empty();
    }

    /** The best point by the algorithm of the settings. Ours ends by itself; any other gets the usual budget. */
    static Point search(Landscape landscape, Settings settings, String strategy) {
        Place option = Place.of("algorithm");
        Algorithm algorithm = named(settings.algorithm(), option);
        int budget = algorithm == DEFAULT ? Meter.UNLIMITED : usualBudget(landscape.space.size());
        Optional<String> obstacle = algorithm.obstacle(landscape.space, budget);
        if (obstacle.isPresent()) {
            throw new BadInput(
                    option,
                    algorithm.label + " cannot search " + Wording.quoted(strategy) + ": " + obstacle.get()
                            + "; choose another algorithm, or another strategy");
        }
        Point best = algorithm.least(landscape, settings.seed(), budget);
        landscape.meter.limit(Meter.UNLIMITED); // for the questions that follow
        return best;
    }

    static Optional<String> caveat(Settings settings) {
        return settings.algorithm().equals(DEFAULT.label)
                ? Optional.empty()
                : Optional.of("These values are the best that the algorithm " + Wording.quoted(settings.algorithm())
                        + " found within its budget. The default algorithm may find cheaper ones.");
    }

    /** Searches until it has finished or has spent the budget, and returns its best point. */
    Point least(Landscape landscape, long seed, int budget) {
        landscape.meter.limit(budget);
        Random random = new Random(Draws.mix(seed));
        try {
            if (this == DEFAULT) {
                landscape.meter.declare(Search.least(landscape, random));
            } else {
                compete(new Arena(landscape, random));
            }
        } catch (Meter.Spent e) {
            // the incumbent stands
        }
        return landscape.meter.incumbent();
    }

    private void compete(Arena arena) {
        switch (this) {
            case GRID -> arena.searchGrid();
            case RANDOM -> arena.searchAtRandom();
            case BOBYQA, CMA_ES, NELDER_MEAD -> Restarts.search(this, arena);
            default -> Planner.restart(this, arena);
        }
    }
}
