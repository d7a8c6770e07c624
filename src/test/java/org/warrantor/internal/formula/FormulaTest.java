package org.warrantor.internal.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static Formula parse(String text) {
        return Formula.parse("f", text, new Place("file", 1, 1), Domain.ANY, (name, place) -> name.equals("x") ? 0 : 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -2^2                  | -4
            2^3^2                 | 512
            2^-1                  | 0.5
            8/4/2 - 1 - 1         | -1
            1e-3*x + .5           | 0.503
            -x^2 + 2*(y - 1)      | -1
            min(x, y, 4)*max(x, y)| 15
            if(x >= 3, 1, log(-1))| 1
            (x < y) + (x == 3) + (x != 3) + (x > y) + (y <= 5) | 3
            abs(x - y) + floor(2.7) + sqrt(4) + log(exp(1))    | 7
            """)
    void valueIsTheSameBoundOrNot(String text, double expected) {
        double[] slots = {3, 5};
        assertThat(parse(text).value(slots)).isCloseTo(expected, within(1e-15));
        assertThat(parse(text).bind(new double[] {Double.NaN, 5}).value(slots)).isCloseTo(expected, within(1e-15));
        assertThat(parse(text).bind(slots).constant()).isCloseTo(expected, within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"if(sqrt(-x) > 1, 1, 2)", "min(1, log(-x))", "sqrt(-x)^0", "sqrt(-x) < 1"})
    void notANumberIsNeverSwallowed(String text) {
        assertThatThrownBy(() -> parse(text).value(new double[] {3}))
                .hasMessageContaining("is not a number when x = 3");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "1 +", "(1", "1 2", "1.2.3", "2x", "1 < 2 < 3", "sin(1)", "abs(1, 2)", "min(1)", "x.y", "1;"
            })
    void whatIsNotArithmeticIsRefused(String text) {
        assertThatThrownBy(() -> parse(text)).isInstanceOf(BadInput.class);
    }

    @ParameterizedTest
    @CsvSource({
        "2 + 3*x, true",
        "(x - 1)/y*4, true",
        "-x*y, true",
        "x*x, false",
        "1/x, false",
        "abs(x), false",
        "x^2, false"
    })
    void straightLinesAreRecognised(String text, boolean straight) {
        assertThat(parse(text).expression().affineIn(1)).isEqualTo(straight);
    }
}
