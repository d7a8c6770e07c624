package org.warrantor.internal.formula;

import java.util.List;

/** An immutable tree of arithmetic over an array of slots. */
public sealed interface Expression {
    double value(double[] slots);

    /** Replaces each slot that is not NaN by its value, and folds what becomes constant. */
    Expression bind(double[] slots);

    /** Bit i is set if slot i is read; slots from 31 up share the last bit. */
    int mask();

    /** Adds piecewise constant expressions that change wherever this one has a kink or a jump. */
    default void addSwitches(List<Expression> switches) {}

    /** True if the value is a straight line in the slots of the mask, whatever the other slots hold. */
    default boolean affineIn(int slots) {
        return (mask() & slots) == 0;
    }

    default Expression times(Expression other) {
        return Binary.of(Operator.TIMES, this, other);
    }

    default Expression below(Expression other) {
        return Binary.of(Operator.LESS, this, other);
    }

    record Constant(double number) implements Expression {
        @Override
        public double value(double[] slots) {
            return number;
        }

        @Override
        public Expression bind(double[] slots) {
            return this;
        }

        @Override
        public int mask() {
            return 0;
        }
    }

    record Slot(int index) implements Expression {
        @Override
        public double value(double[] slots) {
            return slots[index];
        }

        @Override
        public Expression bind(double[] slots) {
            return index >= slots.length || Double.isNaN(slots[index]) ? this : new Constant(slots[index]);
        }

        @Override
        public int mask() {
            return 1 << Math.min(index, 31);
        }

        @Override
        public boolean affineIn(int slots) {
            return true;
        }
    }

    record Unary(Builtin function, Expression argument) implements Expression {
        static Expression of(Builtin function, Expression argument) {
            return argument instanceof Constant c
                    ? new Constant(function.apply(c.number))
                    : new Unary(function, argument);
        }

        @Override
        public double value(double[] slots) {
            return function.apply(argument.value(slots));
        }

        @Override
        public Expression bind(double[] slots) {
            return of(function, argument.bind(slots));
        }

        @Override
        public int mask() {
            return argument.mask();
        }

        @Override
        public boolean affineIn(int slots) {
            return function == Builtin.NEGATE ? argument.affineIn(slots) : (mask() & slots) == 0;
        }

        @Override
        public void addSwitches(List<Expression> switches) {
            argument.addSwitches(switches);
            if (function == Builtin.ABS) {
                switches.add(new Binary(Operator.LESS, argument, new Constant(0)));
            } else if (function == Builtin.FLOOR) {
                switches.add(this);
            }
        }
    }

    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        static Expression of(Operator operator, Expression left, Expression right) {
            if (left instanceof Constant a && right instanceof Constant b) {
                return new Constant(operator.apply(a.number, b.number));
            }
            if (operator == Operator.TIMES && (is(left, 0) || is(right, 0))) {
                return new Constant(0);
            }
            if (operator == Operator.PLUS && (is(left, 0) || is(right, 0))) {
                return is(left, 0) ? right : left;
            }
            if (operator == Operator.POWER && is(right, 2)) {
                return new Unary(Builtin.SQUARE, left);
            }
            return new Binary(operator, left, right);
        }

        private static boolean is(Expression expression, double number) {
            return expression instanceof Constant c && c.number == number;
        }

        @Override
        public double value(double[] slots) {
            return operator.apply(left.value(slots), right.value(slots));
        }

        @Override
        public Expression bind(double[] slots) {
            return of(operator, left.bind(slots), right.bind(slots));
        }

        @Override
        public int mask() {
            return left.mask() | right.mask();
        }

        @Override
        public boolean affineIn(int slots) {
            return switch (operator) {
                case PLUS, MINUS -> left.affineIn(slots) && right.affineIn(slots);
                case TIMES ->
                    (left.mask() & slots) == 0
                            ? right.affineIn(slots)
                            : (right.mask() & slots) == 0 && left.affineIn(slots);
                case OVER -> (right.mask() & slots) == 0 && left.affineIn(slots);
                default -> (mask() & slots) == 0;
            };
        }

        @Override
        public void addSwitches(List<Expression> switches) {
            left.addSwitches(switches);
            right.addSwitches(switches);
            if (operator.compares()) {
                switches.add(this);
            } else if (operator == Operator.MIN || operator == Operator.MAX) {
                switches.add(new Binary(Operator.LESS, left, right));
            }
        }
    }

    /** Only the branch that is taken is computed. */
    record Conditional(Expression condition, Expression then, Expression otherwise) implements Expression {
        @Override
        public double value(double[] slots) {
            double test = condition.value(slots);
            return Double.isNaN(test) ? test : (test != 0 ? then : otherwise).value(slots);
        }

        @Override
        public Expression bind(double[] slots) {
            Expression test = condition.bind(slots);
            if (test instanceof Constant c) {
                return Double.isNaN(c.number) ? c : (c.number != 0 ? then : otherwise).bind(slots);
            }
            return new Conditional(test, then.bind(slots), otherwise.bind(slots));
        }

        @Override
        public int mask() {
            return condition.mask() | then.mask() | otherwise.mask();
        }

        @Override
        public void addSwitches(List<Expression> switches) {
            condition.addSwitches(switches);
            then.addSwitches(switches);
            otherwise.addSwitches(switches);
        }
    }
}
