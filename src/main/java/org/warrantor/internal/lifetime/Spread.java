package org.warrantor.internal.lifetime;

/** How one part of the customers is spread over the usage rates. */
public sealed interface Spread {
    /** The rate that a share exp(−spent) of these customers is above. */
    double rateAbove(double spent);

    double cdf(double rate);

    record Point(double rate) implements Spread {
        @Override
        public double rateAbove(double spent) {
            return rate;
        }

        @Override
        public double cdf(double other) {
            return other >= rate ? 1 : 0;
        }
    }

    /** A spread with a density, given in a coordinate that rises with the rate and in which the tails are short. */
    sealed interface Continuous extends Spread {
        double coordinate(double rate);

        double rate(double coordinate);

        double density(double coordinate);

        double mass(double from, double to);
    }

    /** Uniform. If it reaches down to 0, where cover may grow as 1 / rate, the coordinate is log(rate / max). */
    record Even(double min, double max) implements Continuous {
        @Override
        public double rateAbove(double spent) {
            return min - (max - min) * Math.expm1(-spent);
        }

        @Override
        public double cdf(double rate) {
            return Math.max(0, Math.min(1, (rate - min) / (max - min)));
        }

        @Override
        public double coordinate(double rate) {
            return min == 0 ? Math.log(cdf(rate)) : cdf(rate);
        }

        @Override
        public double rate(double coordinate) {
            return min == 0 ? max * Math.exp(coordinate) : min + (max - min) * coordinate;
        }

        @Override
        public double density(double coordinate) {
            return min == 0 ? Math.exp(coordinate) : 1;
        }

        @Override
        public double mass(double from, double to) {
            return min == 0 ? -Math.exp(to) * Math.expm1(from - to) : to - from;
        }
    }

    /** Any law. The coordinate s = log H(rate) has the density exp(s − e^s), however long the law's own tails are. */
    record Lawful(Law law) implements Continuous {
        @Override
        public double rateAbove(double spent) {
            return spent == 0
                    ? 0
                    : Double.isInfinite(spent) ? spent : Math.max(1e-90, Math.min(1e90, law.ageAt(spent)));
        }

        @Override
        public double cdf(double rate) {
            return Double.isInfinite(rate) ? 1 : -Math.expm1(-law.cumulativeHazard(rate));
        }

        @Override
        public double coordinate(double rate) {
            return Double.isInfinite(rate) ? rate : Math.log(law.cumulativeHazard(rate));
        }

        @Override
        public double rate(double coordinate) {
            return rateAbove(Math.exp(coordinate));
        }

        @Override
        public double density(double coordinate) {
            return Math.exp(coordinate - Math.exp(coordinate));
        }

        @Override
        public double mass(double from, double to) {
            return -Math.exp(-Math.exp(from)) * Math.expm1(Math.exp(to) * Math.expm1(from - to));
        }
    }
}
