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

    private Jump(int[] indices) {
        this.indices = indices;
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
        return new Jump(current(director));
    }

    @Override
    protected void doMoveOnGenuineVariables(ScoreDirector<Knobs> director) {
        for (Knob knob : director.getWorkingSolution().all) {
            director.beforeVariableChanged(knob, "index");
            knob.index = indices[knob.range];
            director.afterVariableChanged(knob, "index");
        }
    }

    /** Half the jumps move one range anywhere; the rest shift many at a random scale, which follows a curved valley. */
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

        private static Jump draw(ScoreDirector<Knobs> director, Random random) {
            int[] indices = current(director);
            int chosen = random.nextInt(indices.length);
            boolean single = random.nextBoolean();
            double scale = single ? 0.4 : 0.3 * Math.pow(0.05, random.nextDouble());
            for (Knob knob : director.getWorkingSolution().all) {
                if (knob.range == chosen || (!single && random.nextBoolean())) {
                    double shift = random.nextGaussian() * scale * knob.steps;
                    shift = knob.range == chosen && Math.abs(shift) < 1 ? Math.signum(shift) : shift;
                    indices[knob.range] =
                            (int) Math.max(0, Math.min(knob.steps, indices[knob.range] + Math.round(shift)));
                }
            }
            return new Jump(indices);
        }
    }
}
