package org.warrantor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.warrantor.Fixtures.ENGINE;
import static org.warrantor.Fixtures.example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.warrantor.result.Evaluation;
import org.warrantor.result.InputException;

class LibraryTest {
    @Test
    void exampleOfTheManualRuns() {
        Problem gearbox = Problem.load(Path.of("problems/gearbox.yaml")).with("k2", 4);
        Warrantor engine = Warrantor.with(Options.builder().precision(1e-8).build());
        Evaluation best = engine.optimise(gearbox, "replace once");
        Objective cost = engine.objective(gearbox, "replace once");

        assertThat(best.expectedCost().error())
                .isLessThan(1e-8 * best.expectedCost().value());
        assertThat(cost.names()).containsExactly("k1");
        assertThat(cost.lowerBounds()).containsExactly(0);
        assertThat(cost.upperBounds()).containsExactly(5);
        assertThat(cost.value(new double[] {1}))
                .isCloseTo(1140.370726, within(1e-5))
                .isGreaterThan(best.expectedCost().value());
    }

    @Test
    void problemIsImmutable() {
        Problem gearbox = example("gearbox", null);
        assertThat(ENGINE.evaluate(gearbox.with("k1", 2), "replace once").parameters())
                .containsEntry("k1", 2.0);
        assertThat(ENGINE.evaluate(gearbox, "replace once").parameters())
                .containsExactly(Map.entry("k1", 1.0), Map.entry("k2", 4.0));
    }

    @Test
    void cachedIntegralsChangeNoDigitOnAnyThread() {
        Problem problem = example("many-zones", null);
        Objective cached = ENGINE.objective(problem, "eight zones");
        IntStream.range(0, 39).parallel().forEach(i -> {
            double[] point = {1.25, 2.5, 3.75, 5, 6.25, 7.5, 8.75, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};
            point[i % 13] += 0.001 * i;
            Problem moved = problem.with(cached.names().get(i % 13), point[i % 13]);
            assertThat(cached.value(point))
                    .isEqualTo(
                            ENGINE.evaluate(moved, "eight zones").expectedCost().value());
        });
    }

    @Test
    void badRequestsThrowInputException() {
        Problem gearbox = example("gearbox", null);
        assertThatThrownBy(() -> gearbox.with("k3", 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("k1");
        assertThatThrownBy(() -> gearbox.with("k1", Double.NaN)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> ENGINE.evaluate(gearbox, "replace onec"))
                .hasMessageContaining("did you mean 'replace once'");
        assertThatThrownBy(() -> ENGINE.objective(gearbox, "replace once").value(new double[] {9, 1}))
                .hasMessageContaining("outside its range");
        assertThatThrownBy(() -> Options.builder().precision(0)).isInstanceOf(InputException.class);
    }

    @Test
    void interruptReachesIntoOneLongLife() throws InterruptedException { // a group of these units has 2e8 failures
        Problem busy = Fixtures.problem(Fixtures.weibull(1, 1), "period: 8e5", "repair: claims", "");
        AtomicReference<RuntimeException> thrown = new AtomicReference<>();
        Thread worker =
                new Thread(() -> thrown.set(catchThrowableOfType(RuntimeException.class, () -> ENGINE.evaluate(busy))));
        worker.start();
        while (worker.isAlive()
                && Arrays.stream(worker.getStackTrace())
                        .noneMatch(frame -> frame.getClassName().endsWith(".Trial"))) {
            Thread.sleep(1);
        }
        worker.interrupt();
        worker.join();
        assertThat(thrown.get()).isInstanceOf(CancellationException.class);
        assertThat(thrown.get().getStackTrace())
                .anyMatch(frame -> frame.getClassName().endsWith(".Trial"));
    }

    @Test
    void interruptStopsTheWork() {
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> ENGINE.optimise(example("many-zones", null)))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
