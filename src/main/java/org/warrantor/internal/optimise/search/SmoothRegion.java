package org.warrantor.internal.optimise.search;

import java.util.List;
import org.warrantor.internal.optimise.landscape.Landscape;
import org.warrantor.internal.optimise.landscape.SearchSpace;
import org.warrantor.internal.optimise.landscape.Tooth;

/** The part of the box in which one descent moves, as a unit box: the whole of each smooth range, or one tooth of it. */
final class SmoothRegion {
    /** The ranges that may move. */
    final boolean[] free;

    /** Where the start lies. */
    final double[] origin;

    private final SearchSpace space;
    private final double[] start;
    private final double[] reach;
    private final List<Tooth> teeth;

    /** @param grids whether fine grids move too, off their steps */
    SmoothRegion(Landscape landscape, double[] start, boolean grids) {
        this.start = start;
        space = landscape.space;
        teeth = Tooth.around(landscape, start, grids);
        origin = space.positions(start);
        free = new boolean[start.length];
        reach = new double[start.length];
        for (int i = 0; i < free.length; i++) {
            free[i] = space.smooth(i) && (grids || !space.grid(i));
            reach[i] = 1;
            if (free[i]
                    && Tooth.dropsVisit(landscape, start, i)) { // the cost jumps there, so it is a region of its own
                free[i] = start[i] < space.last(i);
                reach[i] = space.position(i, space.last(i)) - (space.grid(i) ? space.stride(i) : Tooth.BRINK);
                origin[i] = Math.min(1, origin[i] / reach[i]);
            }
        }
        for (Tooth tooth : teeth) {
            double low = tooth.edge(0, start);
            double within = (origin[tooth.range] - low) / (tooth.edge(1, start) - low);
            origin[tooth.range] = within > 1e-6 ? (within < 1 - 1e-6 ? within : 1) : 0;
        }
    }

    double[] values(double[] positions) {
        double[] values = start.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = positions[i] == origin[i] ? start[i] : space.value(i, reach[i] * positions[i]);
        }
        for (Tooth tooth : teeth) { // a count is of all the visits, so the others' ranges wait inside their teeth
            values[tooth.range] = start[tooth.range];
        }
        for (Tooth tooth : teeth) {
            double low = tooth.edge(0, values);
            double width = tooth.edge(1, values) - low;
            values[tooth.range] = space.value(tooth.range, low + positions[tooth.range] * width);
        }
        return values;
    }
}
