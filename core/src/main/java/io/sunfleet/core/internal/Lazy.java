package io.sunfleet.core.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when first asked for. Thread-safe. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    /** Takes the computation, which is run again on the next request if it fails. */
    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    /** Returns the value, computing it first if need be. */
    public T get() {
        T known = value;
        return known != null ? known : compute();
    }

    private synchronized T compute() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
