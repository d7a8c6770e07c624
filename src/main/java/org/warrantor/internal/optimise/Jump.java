package org.warrantor.internal.optimise;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import org.optaplanner.core.api.score.director.ScoreDirector;
import org.optaplanner.core.impl.heuristic.move.AbstractMove;
import org.optaplanner.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;

/** A move of OptaPlanner's local search, which sets every knob at once. */
public final class Jump extends AbstractMove<Knobs> {
    private final int[] indices;

    /** The knob that the move is mainly about, which a tabu search then leaves alone for a while. */
    private final Knob lead;

    private Jump(int[] indices, Knob lead) {
        this.indices = indices;
        this.lead = lead;
    }

    @Override
    public List<Knob> getPlanningEntities() {
        return List.of(lead);
    }

    private static int[] current(ScoreDirector<Knobs> director) {
        List<Knob> knobs = director.getWorkingSolution().all;
        int[] indices = new int[knobs.size()];
        Arrays.setAll(indices, i -> knobs.get(i).index);
        return indices;
    }

    @Override
    public boolean isMoveDoable(ScoreDirector<Knobs> director) {
        return true; // a move that stays put is scored too, so the limit on scores always ends the search
    }

    @Override
    protected Jump createUndoMove(ScoreDirector<Knobs> director) {
        return new Jump(current(director), lead);
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Knobs> director) {
        for (Knob knob : director.getWorkingSolution().all) {
            director.beforeVariableChanged(knob, "index");
            knob.index = indices[knob.range];
            director.afterVariableChanged(knob, "index");
        }
    }

    /** A quarter of the jumps move one range anywhere; the rest shift one or many, by 0.03 % to 30 % of their width. */
    public static final class Source implements MoveIteratorFactory<Knobs, Jump> {
        @Override
        public long getSize(ScoreDirector<Knobs> director) {
            return Integer.MAX_VALUE;
        }

        @Override
        public Iterator<Jump> createOriginalMoveIterator(ScoreDirector<Knobs> director) {
            return createRandomMoveIterator(director, new Random(0));
        }

        @Override
        public Iterator<Jump> createRandomMoveIterator(ScoreDirector<Knobs> director, Random random) {
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return true;
                }

                @Override
                public Jump next() {
                    return draw(director, random);
                }
            };
        }

        /** Passes the values of a run of like grids one place along, as when visits are put off; false if there is none. */
        private static boolean rotate(int[] indices, List<Knob> knobs, int first, Random random) {
            int direction = random.nextBoolean() ? 1 : -1;
            int steps = knobs.get(first).steps;
            int at = first;
            for (int length = random.nextBoolean() ? 1 : 1 + random.nextInt(indices.length); length > 0; length--) {
                int next = at + direction;
                if (next >= 0 && next < indices.length && steps < Space.FINE_GRID && knobs.get(next).steps == steps) {
                    int passed = indices[next];
                    indices[next] = indices[at];
                    indices[at] = passed;
                    at = next;
                }
            }
            return at != first;
        }

        private static Jump draw(ScoreDirector<Knobs> director, Random random) {
            int[] indices = current(director);
            List<Knob> knobs = director.getWorkingSolution().all;
            int chosen = random.nextInt(indices.length);
            if (random.nextInt(4) == 0 && rotate(indices, knobs, chosen, random)) {
                return new Jump(indices, knobs.get(chosen));
            }
            boolean single = random.nextBoolean();
            double scale = single && (knobs.get(chosen).steps < Space.FINE_GRID || random.nextBoolean())
                    ? 0.4
                    : 0.3 * Math.pow(1e-3, random.nextDouble());
            for (Knob knob : knobs) {
                if (knob.range == chosen || (!single && random.nextBoolean())) {
                    double shift = random.nextGaussian() * Math.max(scale * knob.steps, 0.3);
                    shift = knob.range == chosen && Math.abs(shift) < 1 ? Math.signum(shift) : shift;
                    indices[knob.range] =
                            (int) Math.max(0, Math.min(knob.steps, indices[knob.range] + Math.round(shift)));
                }
            }
            return new Jump(indices, knobs.get(chosen));
        }
    }
}
