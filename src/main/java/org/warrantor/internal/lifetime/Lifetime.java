package org.warrantor.internal.lifetime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.BadInput;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.Place;

/** A one-dimensional lifetime as a file states it. However it is nested, it resolves to a flat list of populations. */
public sealed interface Lifetime {
    List<Family<Law>> FAMILIES = List.of(
            Exponential.FAMILY,
            Weibull.FAMILY,
            LogLogistic.FAMILY,
            Gamma.FAMILY,
            Lognormal.FAMILY,
            CutNormal.FAMILY,
            Bathtub.FAMILY);

    int MOST_POPULATIONS = 64;

    /** The reach is the greatest age that a unit can have within one period of cover. */
    List<Population> populations(double[] slots, double reach);

    void addFormulas(List<@Nullable Formula> formulas);

    record Named(Family.Member<Law> member) implements Lifetime {
        @Override
        public List<Population> populations(double[] slots, double reach) {
            return List.of(new Population(1, member.resolve(slots)));
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.addAll(member.arguments());
        }
    }

    record Hazard(Formula hazard) implements Lifetime {
        @Override
        public List<Population> populations(double[] slots, double reach) {
            return List.of(new Population(1, PowerHazard.of(hazard.bind(slots), reach)));
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.add(hazard);
        }
    }

    record Mixture(List<Formula> weights, List<Lifetime> parts) implements Lifetime {
        @Override
        public List<Population> populations(double[] slots, double reach) {
            double[] shares = Weights.shares(weights, slots);
            List<Population> all = new ArrayList<>();
            for (int i = 0; i < shares.length; i++) {
                for (Population part : parts.get(i).populations(slots, reach)) {
                    add(all, shares[i] * part.weight(), part.law());
                }
            }
            return limited(all, weights.get(0).place());
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.addAll(weights);
            parts.forEach(part -> part.addFormulas(formulas));
        }
    }

    /** A unit draws a population for each mode. */
    record Modes(List<Lifetime> modes, Place place) implements Lifetime {
        @Override
        public List<Population> populations(double[] slots, double reach) {
            List<Population> all = modes.get(0).populations(slots, reach);
            for (Lifetime mode : modes.subList(1, modes.size())) {
                List<Population> pairs = new ArrayList<>();
                for (Population second : mode.populations(slots, reach)) {
                    for (Population first : all) {
                        add(pairs, first.weight() * second.weight(), new Competing(first.law(), second.law()));
                    }
                }
                all = limited(pairs, place);
            }
            return all;
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            modes.forEach(mode -> mode.addFormulas(formulas));
        }
    }

    /** Only a share of the units ever fails. */
    record Fraction(Formula fraction, Lifetime failing) implements Lifetime {
        @Override
        public List<Population> populations(double[] slots, double reach) {
            double share = fraction.value(slots);
            List<Population> all = new ArrayList<>();
            for (Population part : failing.populations(slots, reach)) {
                add(all, share * part.weight(), part.law());
                add(all, (1 - share) * part.weight(), part.law().sound());
            }
            return limited(all, fraction.place());
        }

        @Override
        public void addFormulas(List<@Nullable Formula> formulas) {
            formulas.add(fraction);
            failing.addFormulas(formulas);
        }
    }

    private static void add(List<Population> populations, double weight, Law law) {
        if (weight > 0) {
            populations.add(new Population(weight, law));
        }
    }

    private static List<Population> limited(List<Population> populations, Place place) {
        if (populations.size() > MOST_POPULATIONS) {
            throw new BadInput(
                    place,
                    "a lifetime may have at most " + MOST_POPULATIONS + " populations, all combinations counted");
        }
        return populations;
    }
}
