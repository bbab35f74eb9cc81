package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls getters by reflection, for libraries that may be absent or whose versions differ. */
final class Getters {
    private Getters() {}

    /** Returns the result of the first of these public methods that the object has, or null if it has none of them. */
    static @Nullable Object call(@Nullable Object owner, String... getters) {
        for (int i = 0; owner != null && i < getters.length; i++) {
            try {
                return owner.getClass().getMethod(getters[i]).invoke(owner);
            } catch (ReflectiveOperationException notOfThisKind) {
                // The next name may be the one of this version.
            }
        }
        return null;
    }

    /** Returns the items of the getter's result, or nothing if the result is no collection. */
    static Stream<?> items(@Nullable Object owner, String getter) {
        return call(owner, getter) instanceof Collection<?> items ? items.stream() : Stream.empty();
    }
}
