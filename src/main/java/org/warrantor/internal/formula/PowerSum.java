package org.warrantor.internal.formula;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.formula.Expression.Binary;
import org.warrantor.internal.formula.Expression.Constant;
import org.warrantor.internal.formula.Expression.Slot;
import org.warrantor.internal.formula.Expression.Unary;

/** Recognises an expression in one slot x as a sum of terms c x^p with c ≥ 0, which integrates in closed form. */
public final class PowerSum {
    private static final int MOST_TERMS = 16;

    public record Term(double coefficient, double exponent) {}

    private PowerSum() {}

    /** The terms, or null if the expression has another form. */
    public static @Nullable List<Term> of(Expression expression) {
        if (expression instanceof Constant constant) {
            return single(constant.number(), 0);
        }
        if (expression instanceof Slot) {
            return single(1, 1);
        }
        if (expression instanceof Unary unary
                && (unary.function() == Builtin.SQUARE || unary.function() == Builtin.SQRT)) {
            return power(of(unary.argument()), unary.function() == Builtin.SQUARE ? 2 : 0.5);
        }
        if (!(expression instanceof Binary binary)) {
            return null;
        }
        List<Term> left = of(binary.left());
        return switch (binary.operator()) {
            case PLUS -> sum(left, of(binary.right()));
            case TIMES -> product(left, of(binary.right()));
            case OVER -> product(left, power(of(binary.right()), -1));
            case POWER -> binary.right() instanceof Constant exponent ? power(left, exponent.number()) : null;
            default -> null;
        };
    }

    private static @Nullable List<Term> single(double coefficient, double exponent) {
        return Domain.NON_NEGATIVE.contains(coefficient) && Domain.ANY.contains(exponent)
                ? List.of(new Term(coefficient, exponent))
                : null;
    }

    private static @Nullable List<Term> power(@Nullable List<Term> base, double exponent) {
        return base == null || base.size() != 1
                ? null
                : single(Math.pow(base.get(0).coefficient, exponent), base.get(0).exponent * exponent);
    }

    private static @Nullable List<Term> sum(@Nullable List<Term> left, @Nullable List<Term> right) {
        if (left == null || right == null || left.size() + right.size() > MOST_TERMS) {
            return null;
        }
        List<Term> terms = new ArrayList<>(left);
        terms.addAll(right);
        return terms;
    }

    private static @Nullable List<Term> product(@Nullable List<Term> left, @Nullable List<Term> right) {
        if (left == null || right == null) {
            return null;
        }
        List<Term> terms = List.of();
        for (Term a : left) {
            for (Term b : right) {
                terms = sum(terms, single(a.coefficient * b.coefficient, a.exponent + b.exponent));
            }
        }
        return terms;
    }
}
