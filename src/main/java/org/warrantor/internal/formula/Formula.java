package org.warrantor.internal.formula;

import java.util.Collection;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Expression.Binary;
import org.warrantor.internal.formula.Expression.Constant;

/**
 * A user's formula with its place and its domain. A value outside the domain is refused, with the values of the
 * formula's names, as soon as it is known: when read, when bound, or when computed.
 */
public final class Formula {
    public static final int LONGEST = 2000;

    /** What was written, kept through every binding for the sake of messages. */
    private record Source(String key, String text, Place place, Domain domain, Map<String, Integer> names) {}

    private final Source source;
    private final Expression expression;
    private final int mask;
    private final double constant;
    private final @Nullable Formula parent;
    private final double[] bound;

    private Formula(Source source, Expression expression, @Nullable Formula parent, double[] bound) {
        this.source = source;
        this.expression = expression;
        this.mask = expression.mask();
        this.parent = parent;
        this.bound = bound;
        constant = expression instanceof Constant fixed ? fixed.number() : Double.NaN;
        if (expression instanceof Constant && !source.domain.contains(constant)) {
            throw fault(source.domain.complaint(constant), bound);
        }
    }

    public static Formula parse(String key, String text, Place place, Domain domain, Scope scope) {
        Parser parser = new Parser(key, text, place, scope);
        Expression expression = parser.parse();
        return new Formula(new Source(key, text, place, domain, parser.names()), expression, null, new double[0]);
    }

    /** A default, which stands where the file says nothing. */
    public static Formula of(double value, Place place) {
        Domain all = new Domain(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "a number");
        return new Formula(new Source("default", "", place, all, Map.of()), new Constant(value), null, new double[0]);
    }

    public static boolean isName(String word) {
        for (int i = 0; i < word.length(); i++) {
            if (!(i == 0 ? Parser.startsName(word.charAt(i)) : Parser.continuesName(word.charAt(i)))) {
                return false;
            }
        }
        return !word.isEmpty();
    }

    public double value(double[] slots) {
        return Double.isNaN(constant) ? compute(slots) : constant;
    }

    private double compute(double[] slots) {
        double value = expression.value(slots);
        if (!source.domain.contains(value)) {
            throw fault(source.domain.complaint(value), slots);
        }
        return value;
    }

    /** Fixes every slot that is not NaN. The array is kept, and must not change afterwards. */
    public Formula bind(double[] slots) {
        return mask == 0 ? this : new Formula(source, expression.bind(slots), this, slots);
    }

    /** The value if the formula reads no slot, otherwise NaN. */
    public double constant() {
        return constant;
    }

    /** The tree, whose values are not held to the domain. */
    public Expression expression() {
        return expression;
    }

    /** See {@link Expression#mask}. */
    public int mask() {
        return mask;
    }

    /** The slots of all the names in the text. */
    public Collection<Integer> slots() {
        return source.names.values();
    }

    public Place place() {
        return source.place;
    }

    public String text() {
        return source.text;
    }

    public boolean isInequality() {
        return expression instanceof Binary b && (b.operator() == Operator.LESS || b.operator() == Operator.AT_MOST);
    }

    /** For an inequality, the smaller side less the larger, as a share of their sizes: positive if it is broken. */
    public double excess(double[] slots) {
        Binary comparison = (Binary) expression;
        double small = comparison.left().value(slots);
        double large = comparison.right().value(slots);
        if (!Double.isFinite(small - large)) {
            throw fault("is not a number", slots);
        }
        if (small == large) {
            return comparison.operator() == Operator.LESS ? Double.MIN_NORMAL : 0;
        }
        double scale = comparison.right().mask() == 0
                ? large
                : comparison.left().mask() == 0 ? small : Math.abs(small) + Math.abs(large);
        return (small - large) / (scale == 0 ? 1 : Math.abs(scale));
    }

    /** An error at this formula, which names it and gives the values of its names. */
    public BadInput fault(String complaint, double[] slots) {
        if (source.names.isEmpty()) {
            return new BadInput(source.place, source.key + " " + complaint);
        }
        StringJoiner values = new StringJoiner(", ", " when ", "").setEmptyValue("");
        for (Map.Entry<String, Integer> name : source.names.entrySet()) {
            double value = known(name.getValue(), slots);
            if (!Double.isNaN(value)) {
                values.add(name.getKey() + " = " + Wording.number(value));
            }
        }
        return new BadInput(source.place, source.key + " " + Wording.quoted(source.text) + " " + complaint + values);
    }

    private double known(int slot, double[] slots) {
        double earlier = parent == null ? Double.NaN : parent.known(slot, bound);
        return Double.isNaN(earlier) && slot < slots.length ? slots[slot] : earlier;
    }
}
