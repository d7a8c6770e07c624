package org.warrantor.internal.optimise.planner;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import org.warrantor.internal.optimise.landscape.SearchSpace;

/** A move of OptaPlanner's local search, which sets every range at once. */
public final class RandomMove extends AbstractMove<IndexedPoint> {
    private final int[] indices;

    /** The range that the move is mainly about, which a tabu search then leaves alone for a while. */
    private final RangeIndex main;

    private RandomMove(int[] indices, RangeIndex main) {
        this.indices = indices;
        this.main = main;
    }

    @Override
    public List<RangeIndex> getPlanningEntities() {
        return List.of(main);
    }

    private static int[] current(ScoreDirector<IndexedPoint> director) {
        List<RangeIndex> ranges = director.getWorkingSolution().all;
        int[] indices = new int[ranges.size()];
        Arrays.setAll(indices, i -> ranges.get(i).index);
        return indices;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<IndexedPoint> director) {
        return true; // a move that stays put is scored too, so the limit on scores always ends the search
    }

    @Override
    protected RandomMove createUndoMove(ScoreDirector<IndexedPoint> director) {
        return new RandomMove(current(director), main);
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<IndexedPoint> director) {
        for (RangeIndex range : director.getWorkingSolution().all) {
            director.beforeVariableChanged(range, "index");
            range.index = indices[range.number];
            director.afterVariableChanged(range, "index");
        }
    }

    /** About a quarter send one range anywhere; the rest shift one or many, by 0.03 % to 30 % of their width. */
    public static final class Generator implements MoveIteratorFactory<IndexedPoint, RandomMove> {
        @Override
        public long getSize(ScoreDirector<IndexedPoint> director) {
            return Integer.MAX_VALUE;
        }

        @Override
        public Iterator<RandomMove> createOriginalMoveIterator(ScoreDirector<IndexedPoint> director) {
            return createRandomMoveIterator(director, new Random(0));
        }

        @Override
        public Iterator<RandomMove> createRandomMoveIterator(ScoreDirector<IndexedPoint> director, Random random) {
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return true;
                }

                @Override
                public RandomMove next() {
                    return draw(director, random);
                }
            };
        }

        /** Passes the values of a run of like grids one place along, as when visits are put off; false if there is none. */
        private static boolean rotate(int[] indices, List<RangeIndex> ranges, int first, Random random) {
            int direction = random.nextBoolean() ? 1 : -1;
            int steps = ranges.get(first).steps;
            int at = first;
            for (int length = random.nextBoolean() ? 1 : 1 + random.nextInt(indices.length); length > 0; length--) {
                int next = at + direction;
                if (next >= 0
                        && next < indices.length
                        && steps < SearchSpace.FINE_GRID
                        && ranges.get(next).steps == steps) {
                    int passed = indices[next];
                    indices[next] = indices[at];
                    indices[at] = passed;
                    at = next;
                }
            }
            return at != first;
        }

        private static RandomMove draw(ScoreDirector<IndexedPoint> director, Random random) {
            int[] indices = current(director);
            List<RangeIndex> ranges = director.getWorkingSolution().all;
            int chosen = random.nextInt(indices.length);
            if (random.nextInt(4) == 0 && rotate(indices, ranges, chosen, random)) {
                return new RandomMove(indices, ranges.get(chosen));
            }
            boolean single = random.nextBoolean();
            double scale = single && (ranges.get(chosen).steps < SearchSpace.FINE_GRID || random.nextBoolean())
                    ? 0.4
                    : 0.3 * Math.pow(1e-3, random.nextDouble());
            for (RangeIndex range : ranges) {
                if (range.number == chosen || (!single && random.nextBoolean())) {
                    double shift = random.nextGaussian() * Math.max(scale * range.steps, 0.3);
                    shift = range.number == chosen && Math.abs(shift) < 1 ? Math.signum(shift) : shift;
                    indices[range.number] =
                            (int) Math.max(0, Math.min(range.steps, indices[range.number] + Math.round(shift)));
                }
            }
            return new RandomMove(indices, ranges.get(chosen));
        }
    }
}
