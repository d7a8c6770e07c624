package org.warrantor.internal.fit.model;

import java.util.ArrayList;
import java.util.List;

/**
 * Maps the whole of a real space onto a model's values, with one coordinate for each estimated term, in their order.
 *
 * <p>Where most units survive, the scale lies far beyond the data and is tied to the shape along a thin, curved ridge.
 * So the coordinate that stands for the scale is the <em>level</em>: log H at a reference age within the data. The
 * likelihood is then close to a round normal one, which serves Newton's method and makes normal draws sound. No
 * coordinate's variance depends on the unit of time. Fitted files store their covariance in these coordinates, so the
 * map may never change.
 */
public final class Coordinates {
    private final Model model;
    private final double referenceAge;
    private final List<ModelTerm> estimated = new ArrayList<>();
    private final int stretchIndex;
    private final int fractionIndex;
    private final boolean levelled;

    public Coordinates(Model model, double referenceAge) {
        this.model = model;
        this.referenceAge = referenceAge;
        for (ModelTerm term : model.terms()) {
            if (model.estimates(term)) {
                estimated.add(term);
            }
        }
        stretchIndex = model.family().stretchIndex();
        levelled = model.estimates(model.terms().get(stretchIndex))
                && !model.held().containsKey(ModelTerm.MEAN);
        fractionIndex =
                levelled && model.estimates(ModelTerm.FRACTION) ? model.terms().indexOf(ModelTerm.FRACTION) : -1;
    }

    public Model model() {
        return model;
    }

    public double referenceAge() {
        return referenceAge;
    }

    public List<ModelTerm> estimated() {
        return estimated;
    }

    /** The values of all the model's terms. Any point gives values that a problem file accepts. */
    public double[] values(double[] point) {
        List<ModelTerm> terms = model.terms();
        double[] values = new double[terms.size()];
        double level = 0;
        for (int i = 0, next = 0; i < values.length; i++) {
            ModelTerm term = terms.get(i);
            Double held = model.held().get(term);
            if (held != null) {
                values[i] = held;
            } else if (levelled && i == stretchIndex) {
                level = point[next++];
                values[i] = term.value(0);
            } else {
                values[i] = term.stretched(
                        term.value(point[next++]), levelled && term == ModelTerm.MEAN ? 1 : referenceAge);
            }
        }
        if (levelled) {
            double spent = Math.exp(Math.max(-ModelTerm.LONGEST, Math.min(20, level)));
            if (fractionIndex >= 0) { // the fraction lies between the share failed by the reference age and 1
                double failed = -Math.expm1(-spent);
                values[fractionIndex] = Math.min(1, failed + (1 - failed) * values[fractionIndex]);
                spent = -Math.log1p(-Math.min(1 - 1e-15, failed / values[fractionIndex]));
            }
            double limit = Math.exp(ModelTerm.LONGEST);
            double standardAge = model.family().law(values).ageAt(spent);
            model.family().stretch(values, referenceAge / Math.max(1 / limit, Math.min(limit, standardAge)));
        }
        return values;
    }

    public double[] point(double[] values) {
        double[] point = new double[estimated.size()];
        double spent =
                (fractionIndex >= 0 ? model.law(values) : model.family().law(values)).cumulativeHazard(referenceAge);
        for (int k = 0; k < point.length; k++) {
            ModelTerm term = estimated.get(k);
            int i = model.terms().indexOf(term);
            if (levelled && i == stretchIndex) {
                point[k] = Math.log(spent);
            } else if (i == fractionIndex) {
                point[k] = term.coordinate((values[i] + Math.expm1(-spent)) / Math.exp(-spent));
            } else if (levelled && term == ModelTerm.MEAN) {
                point[k] = term.coordinate(values[i] / values[stretchIndex]);
            } else {
                point[k] = term.coordinate(term.stretched(values[i], 1 / referenceAge));
            }
        }
        return point;
    }

    /** A point from which to climb: a middling form, and this cumulative hazard at the reference age. */
    public double[] start(double spent) {
        double[] point = new double[estimated.size()];
        for (int k = 0; k < point.length; k++) {
            ModelTerm term = estimated.get(k);
            if (levelled && model.terms().indexOf(term) == stretchIndex) {
                point[k] = Math.log(spent);
            } else if (term.isShare() || term == ModelTerm.MEAN) {
                point[k] = term == ModelTerm.MEAN ? 2 : Math.PI / 4;
            }
        }
        return point;
    }

    /** The point of these values, moved off any fold, where the slope is 0 whether or not it is a maximum. */
    public double[] startAt(double[] values) {
        double[] point = point(values);
        for (int k = 0; k < point.length; k++) {
            ModelTerm term = estimated.get(k);
            if (term.isShare() || term == ModelTerm.MEAN) {
                point[k] = Math.max(0.02, term.isShare() ? Math.min(Math.PI / 2 - 0.02, point[k]) : point[k]);
            }
        }
        return point;
    }
}
