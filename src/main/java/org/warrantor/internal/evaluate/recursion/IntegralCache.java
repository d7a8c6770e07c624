package org.warrantor.internal.evaluate.recursion;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.warrantor.internal.numerics.Cuts;
import org.warrantor.internal.numerics.Interpolant;
import org.warrantor.internal.numerics.Resolution;

/** Keeps the zones' interpolants from one point of a search to the next, bounded by their size in bytes. */
public final class IntegralCache {
    private final long bytes;
    private final AtomicLong hits = new AtomicLong();
    private final AtomicLong misses = new AtomicLong();

    /** Made at first use: many runs need none, and loading it takes as long as they do. */
    private volatile @Nullable Cache<Key, Interpolant> cache;

    /** @param bytes 0 turns the cache off */
    public IntegralCache(long bytes) {
        this.bytes = bytes;
    }

    Interpolant get(Timeline line, Landmark landmark, Resolution resolution, int width, Supplier<Interpolant> build) {
        if (bytes == 0) {
            return build.get();
        }
        Key key = new Key(line, landmark, resolution, width);
        // Not Cache.get with a loader: building one interpolant asks for the next, which a loader may not do.
        Interpolant interpolant = cache().getIfPresent(key);
        (interpolant == null ? misses : hits).incrementAndGet();
        if (interpolant == null) {
            interpolant = build.get();
            cache().put(key, interpolant);
        }
        return interpolant;
    }

    private Cache<Key, Interpolant> cache() {
        Cache<Key, Interpolant> made = cache;
        return made != null ? made : make();
    }

    private synchronized Cache<Key, Interpolant> make() {
        Cache<Key, Interpolant> made = cache;
        if (made == null) {
            made = Caffeine.newBuilder()
                    .maximumWeight(bytes)
                    .weigher((Key key, Interpolant value) -> 200 + 8 * key.numbers.length + value.bytes())
                    .executor(Runnable::run)
                    .build();
            cache = made;
        }
        return made;
    }

    public long hits() {
        return hits.get();
    }

    public long misses() {
        return misses.get();
    }

    /** Everything that the interpolant is a function of. A strategy object belongs to one problem file. */
    private static final class Key {
        private final Object strategy;
        private final Landmark landmark;
        private final double[] numbers;

        Key(Timeline line, Landmark landmark, Resolution resolution, int width) {
            this.strategy = line.plan.strategy();
            this.landmark = landmark;
            Cuts all = new Cuts();
            all.addAll(new double[] {
                landmark.time(),
                line.customer.rate(),
                line.horizon,
                resolution.tolerance(),
                resolution.careful() ? width : -width
            });
            all.addAll(line.plan.valuesFromZone(landmark.zone()));
            all.add(line.kinks.inTime.length);
            all.addAll(line.kinks.inTime);
            all.addAll(line.kinks.inAge);
            numbers = all.toArray();
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && strategy == that.strategy
                    && landmark.equals(that.landmark)
                    && Arrays.equals(numbers, that.numbers);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(numbers) + landmark.hashCode();
        }
    }
}
