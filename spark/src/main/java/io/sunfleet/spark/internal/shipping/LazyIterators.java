package io.sunfleet.spark.internal.shipping;

import java.util.Collections;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Iterators that make each element only when it is asked for. The iterator of {@code Stream.flatMap} would hold each
 * inner stream whole.
 */
public final class LazyIterators {
    private LazyIterators() {}

    /** Returns the values of a supplier, for as long as it is not done. */
    public static <T> Iterator<T> until(BooleanSupplier done, Supplier<T> next) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return !done.getAsBoolean();
            }

            @Override
            public T next() {
                return next.get();
            }
        };
    }

    /** Returns the elements that each element of an iterator expands to, in order. */
    public static <S, T> Iterator<T> flatMap(Iterator<S> outer, Function<S, Iterator<T>> expand) {
        return new Iterator<>() {
            private Iterator<T> inner = Collections.emptyIterator();

            @Override
            public boolean hasNext() {
                while (!inner.hasNext() && outer.hasNext()) {
                    inner = expand.apply(outer.next());
                }
                return inner.hasNext();
            }

            @Override
            public T next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return inner.next();
            }
        };
    }
}
