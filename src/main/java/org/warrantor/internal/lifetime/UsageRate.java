package org.warrantor.internal.lifetime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Wording;

/** The law of the customers' usage rates as a file states it. */
public sealed interface UsageRate {
    /** The typical rate need only be of the right order; it serves a law that has no scale of its own. */
    Rates resolve(double[] slots, double typical);

    void addFormulas(List<@Nullable Formula> formulas);

    record Uniform(Formula min, Formula max) implements UsageRate {
        @Override
        public Rates resolve(double[] slots, double typical) {
            double least = min.value(slots);
            double most = max.value(slots);
            if (most < least) {
                throw max.fault("is " + Wording.number(most) + ", below the min of " + Wording.number(least), slots);
            }
            return new Rates(
                    List.of(new Rates.Part(1, least == most ? new Spread.Point(least) : new Spread.Even(least, most))));
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            Collections.addAll(formulas, min, max);
        }
    }

    record Discrete(List<Formula> values, List<Formula> weights) implements UsageRate {
        @Override
        public Rates resolve(double[] slots, double typical) {
            double[] shares = Weights.shares(weights, slots);
            List<Rates.Part> parts = new ArrayList<>();
            for (int i = 0; i < shares.length; i++) {
                if (shares[i] > 0) {
                    parts.add(new Rates.Part(
                            shares[i], new Spread.Point(values.get(i).value(slots))));
                }
            }
            return new Rates(parts);
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.addAll(values);
            formulas.addAll(weights);
        }
    }

    record OfLaw(Lifetime law) implements UsageRate {
        @Override
        public Rates resolve(double[] slots, double typical) {
            List<Rates.Part> parts = new ArrayList<>();
            for (Population population : law.populations(slots, typical)) {
                parts.add(new Rates.Part(population.weight(), new Spread.Lawful(population.law())));
            }
            return new Rates(parts);
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            law.addFormulas(formulas);
        }
    }
}
