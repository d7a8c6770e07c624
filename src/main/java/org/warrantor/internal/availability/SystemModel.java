package org.warrantor.internal.availability;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.evaluate.Evaluator;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.numerics.Draws;
import org.warrantor.internal.numerics.Workers;

/**
 * One type of system with its numbers worked out. It is immutable. A type gives a deterministic method and the rules of
 * one history; {@link SystemCase} chooses between them, simulates, and draws the curves.
 */
public interface SystemModel {
    /** The system as a file states it. */
    interface Stated {
        /** Refuses, as {@link BadInput}, numbers that do not fit together. */
        SystemModel resolve(double[] slots, Terms terms);

        /** Adds every formula under {@code system}, the ages of maintenance included. */
        void addFormulas(List<@Nullable Formula> formulas);

        /** That of the deterministic method, where none is asked for. */
        double defaultPrecision();

        /** The ages of maintenance that the file states. */
        default List<Formula> maintenanceAges() {
            return List.of();
        }

        default Stated withoutMaintenance() {
            return this;
        }

        /** The formulas that must come out whole. */
        default List<@Nullable Formula> counts() {
            return List.of();
        }
    }

    /** Why no deterministic method applies, as the end of a sentence. */
    default Optional<String> obstacle() {
        return Optional.empty();
    }

    /** Why the expectations are unbounded, and the cure. Such a model is always asked to {@link #solve}. */
    default Optional<String> unbounded() {
        return Optional.empty();
    }

    /**
     * The deterministic answer. One that is short of its precision says so, and gives way to a simulation that
     * would do better.
     *
     * @throws Budget.Exceeded if there is no answer within the limit on work
     */
    Solution solve(Query query);

    /** One solution for each of the rising times, with the detail {@link Query.Detail#POINT}. */
    default List<Solution> solve(double[] times, double precision, Workers workers) {
        return workers.map(times.length, i -> solve(new Query(times[i], precision, Query.Detail.POINT, workers)));
    }

    /** Lives one history from time 0 to {@link EventLog#horizon}, and tells the log what happens. */
    void live(Draws draws, EventLog log);

    /** How many tallies of its own the model keeps in a log; their indices start at {@link EventLog#OWN}. */
    default int tallies() {
        return 0;
    }

    /**
     * Adds the model's own measures to a simulated solution.
     *
     * @param evaluator has the seed and the simulator, for a measure that needs an {@link Experiment} of its own
     */
    default void addSimulated(TallyMeans means, Solution solution, Evaluator evaluator) {}

    /** About the mean time between two failures or visits; it scales a simulation and a curve of the long run. */
    double cycle();

    /** False if it is certain that nothing fails by then, so that a simulation need not look for it. */
    default boolean canFail(double horizon) {
        return true;
    }

    /** About the length of a long outage, for the least error of a simulated time. */
    double longOutage();

    /** See {@link Case#visits}. */
    default double visits() {
        return 0;
    }

    /** Warnings that hold whatever the method. A search does not ask for them. */
    default List<String> notes() {
        return List.of();
    }
}
