package org.warrantor.internal.repair;

import java.util.ArrayList;
import java.util.List;
import org.warrantor.internal.formula.Family;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.numerics.Cuts;

/**
 * The intensity becomes (1 − δ) times the old one plus δ h(time since this repair). The virtual age is the weighted
 * mean of the ages in that sum. Equation 3.64 of Varnosafaderani, Modeling Consecutive Failures of Repairable Systems.
 */
record IntensityReduction() implements RepairModel {
    static final Family<RepairModel> FAMILY =
            new Family<>("intensityReduction", List.of(), a -> new IntensityReduction());

    /** A term of the sum is dropped once its weight is below rounding. */
    private static final double NEGLIGIBLE = 1e-17;

    @Override
    public Unit after(Unit unit, double degree) {
        if (degree == 0) {
            return unit;
        }
        Blend before = unit.law() instanceof Blend blend ? blend : new Blend(unit.law(), List.of(new Term(1, 0)));
        if (degree == 1) {
            return Unit.at(before.base, 0);
        }
        double age = (1 - degree) * unit.age();
        List<Term> terms = new ArrayList<>(before.terms.size() + 1);
        for (Term term : before.terms) {
            if ((1 - degree) * term.weight > NEGLIGIBLE) {
                terms.add(new Term((1 - degree) * term.weight, term.lead + degree * unit.age()));
            }
        }
        terms.add(new Term(degree, -age));
        return Unit.at(new Blend(before.base, terms), age);
    }

    /** @param lead this term's age less the mean age */
    private record Term(double weight, double lead) {}

    private record Blend(Law base, List<Term> terms) implements Law {
        @Override
        public double hazard(double age) {
            double sum = 0;
            for (Term term : terms) {
                sum += term.weight * base.hazard(Math.max(Math.ulp(age), age + term.lead));
            }
            return sum;
        }

        @Override
        public double cumulativeHazard(double age) {
            double sum = 0;
            for (Term term : terms) {
                sum += term.weight * base.cumulativeHazard(Math.max(0, age + term.lead));
            }
            return sum;
        }

        @Override
        public double[] changePoints(double reach) {
            Cuts points = new Cuts();
            for (double point : base.changePoints(reach + terms.get(0).lead)) {
                terms.forEach(term -> points.add(point - term.lead));
            }
            return points.toArray();
        }
    }
}
