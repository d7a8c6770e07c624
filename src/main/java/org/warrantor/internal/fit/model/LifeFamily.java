package org.warrantor.internal.fit.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.lifetime.CutNormal;
import org.warrantor.internal.lifetime.Exponential;
import org.warrantor.internal.lifetime.Gamma;
import org.warrantor.internal.lifetime.Law;
import org.warrantor.internal.lifetime.LogLogistic;
import org.warrantor.internal.lifetime.Lognormal;
import org.warrantor.internal.lifetime.Weibull;

/** The families of the problem file that are fitted. Each is a standard law, set by at most one form, stretched in time. */
public enum LifeFamily {
    WEIBULL("weibull", ModelTerm.SHAPE, ModelTerm.SCALE),
    LOGNORMAL("lognormal", ModelTerm.MU, ModelTerm.SIGMA),
    LOGLOGISTIC("loglogistic", ModelTerm.SHAPE, ModelTerm.SCALE),
    GAMMA("gamma", ModelTerm.SHAPE, ModelTerm.SCALE),
    NORMAL("normal", ModelTerm.MEAN, ModelTerm.SD),
    EXPONENTIAL("exponential", ModelTerm.RATE, null);

    private final String word;
    private final ModelTerm first;
    private final @Nullable ModelTerm second;

    LifeFamily(String word, ModelTerm first, @Nullable ModelTerm second) {
        this.word = word;
        this.first = first;
        this.second = second;
    }

    /** Its {@code type} in a problem file. */
    public String word() {
        return word;
    }

    public List<ModelTerm> terms() {
        return second == null ? List.of(first) : List.of(first, second);
    }

    /** From values that start with those of {@link #terms}. */
    public Law law(double[] values) {
        return switch (this) {
            case WEIBULL -> new Weibull(values[0], values[1]);
            case LOGNORMAL -> new Lognormal(values[0], values[1]);
            case LOGLOGISTIC -> new LogLogistic(values[0], values[1]);
            case GAMMA -> new Gamma(values[0], values[1]);
            case NORMAL -> new CutNormal(values[0], values[1]);
            case EXPONENTIAL -> new Exponential(values[0]);
        };
    }

    /** The index of the term that stretches the law in time. The other, if there is one, sets its form. */
    int stretchIndex() {
        return this == LOGNORMAL || this == EXPONENTIAL ? 0 : 1;
    }

    /** Sets the terms of a law with a stretch of 1 to those of the law whose ages are this many times as long. */
    public void stretch(double[] values, double factor) {
        List<ModelTerm> terms = terms();
        for (int i = 0; i < terms.size(); i++) {
            values[i] = terms.get(i).stretched(values[i], factor);
        }
    }
}
