package org.warrantor.internal.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class FourierTest {
    @Test
    void convolutionMultipliesPolynomialsWithoutWrappingRound() {
        assertThat(Fourier.convolve(new double[] {1, 2, 3}, new double[] {4, 5}, 5))
                .containsExactly(new double[] {4, 13, 22, 15, 0}, within(1e-13));
        assertThat(Fourier.convolve(new double[] {1, 2, 3}, new double[] {4, 5}, 2))
                .containsExactly(new double[] {4, 13}, within(1e-13));
    }

    @Test
    void oneSpikeInATableBecomesAPlaneWaveAndComesBack() {
        double[][] real = new double[4][8];
        double[][] imaginary = new double[4][8];
        real[1][3] = 1;
        Fourier.forward(real, imaginary);
        double angle = -2 * Math.PI * (1 * 2 / 4.0 + 3 * 5 / 8.0);
        assertThat(real[2][5]).isCloseTo(Math.cos(angle), within(1e-14));
        assertThat(imaginary[2][5]).isCloseTo(Math.sin(angle), within(1e-14));
        Fourier.inverse(real, imaginary);
        assertThat(real[1]).containsExactly(new double[] {0, 0, 0, 1, 0, 0, 0, 0}, within(1e-14));
    }
}
