package org.warrantor.internal.fit.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.warrantor.internal.formula.Domain;

/** A parameter that can be estimated, with its map from the whole real line. */
public enum ModelTerm {
    SHAPE("shape"),
    SCALE("scale"),
    MU("mu"),
    SIGMA("sigma"),
    MEAN("mean"),
    SD("sd"),
    RATE("rate"),
    FRACTION("fraction"),
    DEGREE("degree"),
    MAINTENANCE_DEGREE("maintenanceDegree"),
    RATIO("ratio"),
    USAGE_EXPONENT("usageExponent"),
    USAGE_MU("usageMu"),
    USAGE_SIGMA("usageSigma");

    /** The logarithm of the longest stretch, well within what a problem file takes. */
    static final double LONGEST = 130;

    private static final Map<ModelTerm, Domain> DOMAINS = new EnumMap<>(ModelTerm.class);

    static {
        for (ModelTerm term : values()) {
            DOMAINS.put(term, term.domain());
        }
    }

    private final String word;

    ModelTerm(String word) {
        this.word = word;
    }

    /** Its key in a problem file and in the output. */
    public String word() {
        return word;
    }

    /** Its name among the parameters of a problem that uses a fitted file, such as {@code fittedShape}. */
    public String parameter() {
        return "fitted" + Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }

    /** True if it lies in [0, 1], ends included. */
    public boolean isShare() {
        return this == FRACTION || this == DEGREE || this == MAINTENANCE_DEGREE;
    }

    public boolean isOfUsage() {
        return this == USAGE_EXPONENT || this == USAGE_MU || this == USAGE_SIGMA;
    }

    public Domain domain() {
        return switch (this) {
            case FRACTION -> new Domain(1e-100, 1, false, "above 0 and at most 1");
            case DEGREE, MAINTENANCE_DEGREE -> Domain.UNIT;
            case MU, USAGE_MU -> Domain.between(-200, 200);
            case USAGE_EXPONENT -> Domain.between(-20, 20);
            case SHAPE, SIGMA, USAGE_SIGMA, RATIO -> Domain.between(1e-3, 1e5);
            case MEAN -> Domain.NON_NEGATIVE;
            case SCALE, SD, RATE -> Domain.POSITIVE;
        };
    }

    /** Its value if every age is this many times as large. */
    public double stretched(double value, double factor) {
        return switch (this) {
            case SCALE, MEAN, SD -> value * factor;
            case RATE -> value / factor;
            case MU -> value + Math.log(factor);
            case USAGE_MU -> value - Math.log(factor);
            default -> value;
        };
    }

    /**
     * The value at a coordinate, for a unit of time of 1. A square folds the line at an end that the value may reach, so
     * that a maximum on that end is a smooth one.
     */
    public double value(double coordinate) {
        double x = Math.max(-LONGEST, Math.min(LONGEST, coordinate));
        double value = switch (this) {
            case FRACTION, DEGREE, MAINTENANCE_DEGREE -> Math.pow(Math.sin(x), 2);
            case MEAN -> Math.pow(Math.sinh(x / 2), 2);
            case MU, USAGE_MU, USAGE_EXPONENT -> x;
            default -> Math.exp(x);
        };
        Domain domain = Objects.requireNonNull(DOMAINS.get(this));
        return Math.max(domain.least(), Math.min(domain.most(), value));
    }

    public double coordinate(double value) {
        return switch (this) {
            case FRACTION, DEGREE, MAINTENANCE_DEGREE -> Math.asin(Math.sqrt(Math.max(0, Math.min(1, value))));
            case MEAN -> 2 * Math.log(Math.sqrt(value) + Math.sqrt(value + 1));
            case MU, USAGE_MU, USAGE_EXPONENT -> value;
            default -> Math.log(value);
        };
    }
}
