package org.switchbench.expr;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/** Keeps one instance of each value for as long as anything else refers to it. */
public final class Interner<T> {
    private final Map<T, WeakReference<T>> known = new WeakHashMap<>();

    public synchronized T intern(T fresh) {
        WeakReference<T> reference = known.get(fresh);
        T existing = reference == null ? null : reference.get();
        if (existing != null) {
            return existing;
        }
        known.put(fresh, new WeakReference<>(fresh));
        return fresh;
    }
}
