package org.warrantor.internal.report.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.warrantor.internal.evaluate.figure.Figure;

class DigitsTest {
    @ParameterizedTest
    @CsvSource({
        "869.33412, 0.00011, 869.3341 ± 0.0002",
        "1234.5, 31, 1230 ± 40",
        "1.32802e-9, 1.5e-13, 1.3280e-9 ± 2e-13",
        "0, 1e-12, 0 ± 1e-12",
        "3e-14, 1e-12, 0 ± 1e-12"
    })
    void errorIsRoundedUpAndNoFinerDigitIsShown(double value, double error, String text) {
        assertThat(Digits.withError(new Figure(value, error))).isEqualTo(text);
    }

    @Test
    void everyNumberReadsBackAsItself() {
        new Random(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(Digits.exact(value))).isEqualTo(value));
    }
}
