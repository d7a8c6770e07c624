package org.warrantor.internal.availability.twounit;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.availability.Stencil;
import org.warrantor.internal.availability.Terms;
import org.warrantor.internal.availability.twounit.Transitions.Until;
import org.warrantor.internal.numerics.Budget;
import org.warrantor.internal.numerics.Vectors;

/** What one lattice gives at one time. The lattice's state in a cell stands for the middle of that cell. */
final class TransientMeasures {
    /** Each {@link Tally} up to the time. */
    final double[] totals = new double[Tally.WIDTH];

    final double[] discounted = new double[Tally.WIDTH];

    /** The chance of each state, at the index of its tally. */
    final double[] now = new double[Tally.WIDTH];

    double intensity;
    double upThroughout;
    double upAtBoth;

    private TransientMeasures() {}

    /** Walks from the start, and reads at each of the stencils, which are for rising times. */
    static List<TransientMeasures> along(
            Lattice lattice, Until until, List<Stencil> stencils, Terms terms, Budget budget) {
        List<TransientMeasures> atTimes = new ArrayList<>();
        int cells = 0;
        for (Stencil stencil : stencils) {
            atTimes.add(new TransientMeasures());
            cells = Math.max(cells, stencil.end());
        }
        Transient walk = Transient.fromStart(lattice, until, budget);
        double step = lattice.step;
        double[] totals = new double[Tally.WIDTH];
        double[] discounted = new double[Tally.WIDTH];
        double[] before = new double[Tally.WIDTH];
        for (int cell = 0; cell < cells; cell++) {
            double[] tallies = walk.step();
            double discount = terms.discount(cell * step);
            for (int c = 0; c < Tally.WIDTH; c++) {
                double gain = c < Tally.BOTH_UP ? tallies[c] : step * (before[c] + tallies[c]) / 2;
                totals[c] += gain;
                discounted[c] += discount * gain;
                before[c] = tallies[c];
            }
            for (int i = 0; i < atTimes.size(); i++) {
                if (stencils.get(i).uses(cell)) {
                    TransientMeasures atTime = atTimes.get(i);
                    double weight = stencils.get(i).weight(cell);
                    Vectors.add(atTime.totals, weight, totals);
                    Vectors.add(atTime.discounted, weight, discounted);
                    Vectors.add(atTime.now, weight, tallies);
                    atTime.intensity +=
                            stencils.get(i).slope(cell) * (totals[Tally.FAILURES] + totals[Tally.FAILURES + 1]) / step;
                    if (until == Until.FOREVER && lattice.pair.looksAhead()) {
                        atTime.upThroughout += weight * walk.upAhead(Until.OUTAGE, Transient.up(tallies));
                        atTime.upAtBoth += weight * walk.upAhead(Until.FOREVER, Transient.up(tallies));
                    }
                }
            }
        }
        return atTimes;
    }
}
