package org.warrantor;

import java.util.Objects;
import org.warrantor.internal.evaluate.Settings;
import org.warrantor.internal.formula.Place;
import org.warrantor.internal.optimise.Algorithm;
import org.warrantor.result.InputException;

/** How a {@link Warrantor} works. The defaults are those of the command line. */
public final class Options {
    public enum Method {
        /** A deterministic method where one applies, and simulation otherwise. */
        AUTO,
        /** Refuses what only simulation can answer. */
        DETERMINISTIC,
        SIMULATION
    }

    final Settings settings;

    private Options(Settings settings) {
        this.settings = settings;
    }

    public static Builder builder() {
        return new Builder();
    }

    public static final class Builder {
        private Method method = Method.AUTO;
        private double precision = Double.NaN;
        private long seed = Settings.DEFAULT_SEED;
        private int threads = Settings.defaultThreads();

        private String algorithm = Settings.DEFAULT_ALGORITHM;

        private Builder() {}

        public Builder method(Method method) {
            this.method = Objects.requireNonNull(method);
            return this;
        }

        /**
         * The relative error to reach in cost and failures: by default 1e-6 for a deterministic method, and a standard
         * error of 1e-3 for simulation.
         *
         * @throws InputException unless it is between 1e-12 and 0.5
         */
        public Builder precision(double precision) {
            this.precision = Settings.PRECISION.require(precision, Place.of("precision"));
            return this;
        }

        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /**
         * By default, one per core. No result depends on it.
         *
         * @throws InputException unless it is between 1 and 256
         */
        public Builder threads(int threads) {
            this.threads = (int) Settings.THREADS.require(threads, Place.of("threads"));
            return this;
        }

        /**
         * The search that optimises: {@code default}, or another of the names that {@code --algorithm} takes.
         *
         * @throws InputException if there is none of that name; the message lists them
         */
        public Builder algorithm(String name) {
            this.algorithm = Algorithm.named(name, Place.of("algorithm")).label;
            return this;
        }

        public Options build() {
            return new Options(new Settings(
                    Settings.Route.valueOf(method.name()),
                    precision,
                    seed,
                    threads,
                    Settings.DEFAULT_CACHE_BYTES,
                    algorithm));
        }
    }
}
