package org.warrantor.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.warrantor.Options;
import org.warrantor.Problem;
import org.warrantor.Warrantor;

/** For JMH: the expected failures by time 5 of a Weibull life with scale 1, on one thread. {@code evaluate} uses no cache. */
@State(Scope.Benchmark)
public class Kernels {
    /** A precision is the relative error that the peer reaches, or else the default. */
    public enum Kernel {
        RENEWAL("renewal function, shape 2", 2, "kijima2", "replace", 2.5e-9, 5.2785158311967),
        STEEP_RENEWAL("renewal function, shape 0.5", 0.5, "kijima2", "replace", 2.5e-7, 3.9001122408896),
        KIJIMA_1("Kijima I", 2, "kijima1", "0.5", 1e-6, 14.189712512),
        KIJIMA_2("Kijima II", 2, "kijima2", "0.5", 1e-6, 8.127214526);

        final String work;
        final double shape;
        final double precision;
        final double truth;
        private final String text;

        Kernel(String work, double shape, String model, String action, double precision, double truth) {
            this.work = work;
            this.shape = shape;
            this.precision = precision;
            this.truth = truth;
            text = "{version: 1, product: {lifetime: {type: weibull, scale: 1, shape: " + shape + "}, repairModel: "
                    + model
                    + "}, warranty: {period: 5}, costs: {repair: 1, replacement: 1}, strategies: [{name: s, zones: [{all: "
                    + action + "}]}]}";
        }
    }

    @Param
    public Kernel kernel;

    private Problem problem;
    private Warrantor engine;

    @Setup
    public void load() {
        problem = Problem.parse(kernel.text);
        engine = Warrantor.with(
                Options.builder().threads(1).precision(kernel.precision).build());
    }

    @Benchmark
    public double failures() {
        return engine.evaluate(problem, "s").expectedFailures().value();
    }
}
