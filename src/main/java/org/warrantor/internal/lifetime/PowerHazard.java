package org.warrantor.internal.lifetime;

import java.util.List;
import org.warrantor.internal.formula.Formula;
import org.warrantor.internal.formula.PowerSum;

/** A hazard formula that is a sum of terms c t^p, with c ≥ 0 and p &gt; −1. */
record PowerHazard(List<PowerSum.Term> terms) implements Law {
    /** The law of a formula in the age alone: in closed form if it has one, and from a table otherwise. */
    static Law of(Formula hazard, double reach) {
        List<PowerSum.Term> terms = PowerSum.of(hazard.expression());
        for (int i = 0; terms != null && i < terms.size(); i++) {
            terms = terms.get(i).exponent() > -1 ? terms : null;
        }
        return terms == null ? new TabulatedHazard(hazard, reach) : new PowerHazard(terms);
    }

    @Override
    public double hazard(double age) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            PowerSum.Term term = terms.get(i);
            sum += term.coefficient() * Power.of(age, term.exponent());
        }
        return sum;
    }

    @Override
    public double cumulativeHazard(double age) {
        double sum = 0;
        for (int i = 0; i < terms.size(); i++) {
            PowerSum.Term term = terms.get(i);
            sum += term.coefficient() * Power.of(age, term.exponent() + 1) / (term.exponent() + 1);
        }
        return sum;
    }
}
