package dev.ansigate.widgets;

import org.jspecify.annotations.Nullable;

/**
 * A block of code that gives a result. What it throws reaches the caller as it is.
 *
 * @param <T> the result
 * @param <E> the checked exception, if any
 * @since 0.2.0
 */
@FunctionalInterface
public interface Work<T extends @Nullable Object, E extends Exception> {
    /** Does the work, and returns its result. */
    T call() throws E;

    /** A block of code without a result. */
    @FunctionalInterface
    interface Action<E extends Exception> {
        /** Does the work. */
        void run() throws E;
    }

    /** A block of code for one of several items. */
    @FunctionalInterface
    interface OnItem<I, T extends @Nullable Object, E extends Exception> {
        /** Does the work for one item, and returns its result. */
        T call(I item) throws E;
    }
}
