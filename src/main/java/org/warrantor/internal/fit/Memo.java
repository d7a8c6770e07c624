package org.warrantor.internal.fit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** Keeps the latest values of a costly function. Safe on several threads, which may each compute the same value. */
final class Memo<K, V> {
    private static final int MOST = 300;

    private final Function<K, V> function;
    private final Map<K, V> known = new LinkedHashMap<>(16, 0.75f, true);

    Memo(Function<K, V> function) {
        this.function = function;
    }

    V get(K key) {
        synchronized (known) {
            V value = known.get(key);
            if (value != null) {
                return value;
            }
        }
        V value = function.apply(key);
        synchronized (known) {
            known.put(key, value);
            if (known.size() > MOST) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return value;
    }
}
