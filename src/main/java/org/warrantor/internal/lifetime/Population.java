package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.numerics.Draws;

/** A share of all units, and the law that each of them keeps through every repair. */
public record Population(double weight, Law law) {
    public static Law draw(List<Population> populations, Draws draws) {
        int last = populations.size() - 1;
        double left = last == 0 ? 0 : draws.uniform();
        for (int i = 0; i < last; i++) {
            left -= populations.get(i).weight;
            if (left < 0) {
                return populations.get(i).law;
            }
        }
        return populations.get(last).law;
    }
}
