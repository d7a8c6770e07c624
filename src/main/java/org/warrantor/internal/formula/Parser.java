package org.warrantor.internal.formula;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.warrantor.internal.formula.Expression.Binary;
import org.warrantor.internal.formula.Expression.Conditional;
import org.warrantor.internal.formula.Expression.Constant;
import org.warrantor.internal.formula.Expression.Slot;
import org.warrantor.internal.formula.Expression.Unary;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * comparison = sum [ ("&lt;" | "&lt;=" | "&gt;" | "&gt;=" | "==" | "!=") sum ]
 * sum        = product { ("+" | "-") product }
 * product    = signed { ("*" | "/") signed }
 * signed     = ("-" | "+") signed | atom [ "^" signed ]
 * atom       = number | name | name "(" comparison { "," comparison } ")" | "(" comparison ")"
 * </pre>
 */
final class Parser {

    static final int DEEPEST = 50;
    private static final List<String> FUNCTIONS = List.of("if", "abs", "min", "max", "exp", "log", "sqrt", "floor");

    private final String key;
    private final String text;
    private final Place place;
    private final Scope scope;
    private final Map<String, Integer> names = new LinkedHashMap<>();
    private int at;
    private int depth;

    Parser(String key, String text, Place place, Scope scope) {
        this.key = key;
        // Word processors turn a minus into U+2212 or a dash, and a space into a no-break space.
        this.text = text.replace('\u2212', '-').replace('\u2013', '-').replace('\u00a0', ' ');
        this.place = place;
        this.scope = scope;
    }

    Expression parse() {
        if (text.length() > Formula.LONGEST) {
            throw new BadInput(place, key + ": a formula may have at most " + Formula.LONGEST + " characters");
        }
        Expression expression = comparison();
        if (peek() != 0 || at < text.length()) {
            throw unexpected("an operator or the end");
        }
        return expression;
    }

    /** The names that were met, with their slots. */
    Map<String, Integer> names() {
        return names;
    }

    private Expression comparison() {
        Expression left = sum();
        if (take("<=")) {
            return new Binary(Operator.AT_MOST, left, sum());
        } else if (take(">=")) {
            return new Binary(Operator.AT_MOST, sum(), left);
        } else if (take("==")) {
            return new Binary(Operator.EQUAL, left, sum());
        } else if (take("!=")) {
            return new Binary(Operator.UNEQUAL, left, sum());
        } else if (take("<")) {
            return new Binary(Operator.LESS, left, sum());
        }
        return take(">") ? new Binary(Operator.LESS, sum(), left) : left;
    }

    private Expression sum() {
        Expression left = product();
        while (peek() == '+' || peek() == '-') {
            left = Binary.of(text.charAt(at++) == '+' ? Operator.PLUS : Operator.MINUS, left, product());
        }
        return left;
    }

    private Expression product() {
        Expression left = signed();
        while (peek() == '*' || peek() == '/') {
            left = Binary.of(text.charAt(at++) == '*' ? Operator.TIMES : Operator.OVER, left, signed());
        }
        return left;
    }

    private Expression signed() {
        if (++depth > DEEPEST) {
            throw fault("a formula may be nested at most " + DEEPEST + " deep");
        }
        Expression result;
        if (take("-")) {
            result = Unary.of(Builtin.NEGATE, signed());
        } else if (take("+")) {
            result = signed();
        } else {
            Expression base = atom();
            result = take("^") ? Binary.of(Operator.POWER, base, signed()) : base;
        }
        depth--;
        return result;
    }

    private Expression atom() {
        char next = peek();
        if (take("(")) {
            Expression inner = comparison();
            close();
            return inner;
        }
        if (isDigit(next) || next == '.') {
            return number();
        }
        if (!startsName(next)) {
            throw unexpected("a number, a name or '('");
        }
        int start = at;
        while (at < text.length() && continuesName(text.charAt(at))) {
            at++;
        }
        String name = text.substring(start, at);
        if (take("(")) {
            return call(name, start);
        }
        int slot = scope.slot(name, place.shifted(start));
        names.put(name, slot);
        return new Slot(slot);
    }

    private Expression call(String name, int start) {
        if (!FUNCTIONS.contains(name)) {
            throw new BadInput(place.shifted(start), key + ": " + Wording.unknown("function", name, FUNCTIONS));
        }
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(comparison());
        } while (take(","));
        close();
        boolean extreme = name.equals("min") || name.equals("max");
        int wanted = name.equals("if") ? 3 : extreme ? Math.max(2, arguments.size()) : 1;
        if (arguments.size() != wanted) {
            String count = extreme ? "two or more arguments" : wanted == 1 ? "one argument" : "three arguments";
            throw new BadInput(place.shifted(start), key + ": " + name + " takes " + count);
        }
        Expression result = arguments.get(0);
        if (!extreme) {
            return wanted == 3
                    ? new Conditional(result, arguments.get(1), arguments.get(2))
                    : Unary.of(Builtin.valueOf(name.toUpperCase(Locale.ROOT)), result);
        }
        for (Expression argument : arguments.subList(1, wanted)) {
            result = Binary.of(name.equals("min") ? Operator.MIN : Operator.MAX, result, argument);
        }
        return result;
    }

    private Expression number() {
        int start = at;
        while (isDigit(charAt(at)) || charAt(at) == '.') {
            at++;
        }
        int digit = at + (charAt(at + 1) == '-' || charAt(at + 1) == '+' ? 2 : 1);
        if ((charAt(at) == 'e' || charAt(at) == 'E') && isDigit(charAt(digit))) {
            at = digit;
            while (isDigit(charAt(at))) {
                at++;
            }
        }
        try {
            return new Constant(Double.parseDouble(text.substring(start, at)));
        } catch (NumberFormatException e) {
            throw new BadInput(
                    place.shifted(start), key + ": " + Wording.quoted(text.substring(start, at)) + " is not a number");
        }
    }

    static boolean startsName(char c) {
        return Character.isLetter(c) || c == '_';
    }

    static boolean continuesName(char c) {
        return startsName(c) || isDigit(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }

    private char peek() {
        while (Character.isWhitespace(charAt(at))) {
            at++;
        }
        return charAt(at);
    }

    private boolean take(String symbol) {
        boolean found = peek() != 0 && text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private void close() {
        if (!take(")")) {
            throw unexpected("')'");
        }
    }

    private BadInput unexpected(String wanted) {
        char found = peek();
        String hint = switch (found) {
            case ',' -> "; write numbers with a decimal point and no thousands separator";
            case '%' -> "; write a percentage as a fraction, such as 0.05";
            case '=' -> "; write == to compare";
            case '*' -> "; write a power with ^";

            default -> "";
        };
        return fault("expected " + wanted + " but found "
                + (at >= text.length() ? "the end" : Wording.quoted(String.valueOf(found))) + " in "
                + Wording.quoted(text) + hint);
    }

    private BadInput fault(String cause) {
        return new BadInput(place.shifted(at), key + ": " + cause);
    }
}
