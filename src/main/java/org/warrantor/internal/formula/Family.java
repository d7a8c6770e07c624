package org.warrantor.internal.formula;

import java.util.List;
import java.util.function.Function;

/**
 * A named kind of thing that a file states by {@code type} and a few numbers, such as a Weibull law.
 *
 * @param keys the numbers, in the order in which the builder receives them; {@code a.b} is key b inside key a
 * @param builder takes NaN for a key that is absent, and throws {@link IllegalArgumentException} if the numbers do not
 *     fit together
 */
public record Family<T>(String name, List<Argument> keys, Function<double[], T> builder) {
    /** A family as a file states it, with one formula per key. */
    public record Member<T>(Family<T> family, List<Formula> arguments, Place place) {
        public T resolve(double[] slots) {
            double[] numbers = new double[arguments.size()];
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = arguments.get(i).text().isEmpty()
                        ? Double.NaN
                        : arguments.get(i).value(slots);
            }
            try {
                return family.builder.apply(numbers);
            } catch (IllegalArgumentException e) {
                throw new BadInput(place, family.name + ": " + e.getMessage());
            }
        }
    }
}
