package org.warrantor.internal.formula;

/** One number of a {@link Family}. The alternative is a key that may stand in this one's place, or the empty text. */
public record Argument(String name, Domain domain, String alternative) {
    public Argument(String name, Domain domain) {
        this(name, domain, "");
    }

    public static Argument positive(String name) {
        return new Argument(name, Domain.POSITIVE);
    }

    public static Argument nonNegative(String name) {
        return new Argument(name, Domain.NON_NEGATIVE);
    }

    public Argument or(String other) {
        return new Argument(name, domain, other);
    }
}
