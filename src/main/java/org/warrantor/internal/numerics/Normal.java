package org.warrantor.internal.numerics;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal law, in forms that keep their precision far into both tails. */
public final class Normal {
    private static final double ROOT_TWO = Math.sqrt(2);

    private Normal() {}

    public static double cdf(double z) {
        return Erfc.value(-z / ROOT_TWO) / 2;
    }

    /** φ(z) / (1 − Φ(z)). */
    public static double hazard(double z) {
        return Math.sqrt(2 / Math.PI) / Erfcx.value(z / ROOT_TWO);
    }

    /** −log(1 − Φ(z)). */
    public static double cumulativeHazard(double z) {
        return z < 0 ? -Math.log1p(-cdf(z)) : z * z / 2 - Math.log(Erfcx.value(z / ROOT_TWO) / 2);
    }

    public static double inverseCumulativeHazard(double spent) {
        if (spent < 0.5) {
            return -ROOT_TWO * InverseErfc.value(-2 * Math.expm1(-spent));
        }
        if (spent < 600) {
            return ROOT_TWO * InverseErfc.value(2 * Math.exp(-spent));
        }
        double z = Math.sqrt(2 * spent); // exp(−spent) underflows: Newton from the leading term
        for (int i = 0; i < 4; i++) {
            z -= (cumulativeHazard(z) - spent) / hazard(z);
        }
        return z;
    }
}
