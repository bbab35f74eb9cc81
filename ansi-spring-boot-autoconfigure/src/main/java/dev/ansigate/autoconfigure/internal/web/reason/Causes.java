package dev.ansigate.autoconfigure.internal.web.reason;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists a throwable and its causes, which may form a circle. */
public final class Causes {
    private static final int MOST = 32;

    private Causes() {}

    /** Outermost first. It is empty for anything but a throwable, such as a request attribute that is not set. */
    public static List<Throwable> of(@Nullable Object failure) {
        return failure instanceof Throwable first
                ? Stream.iterate(first, Objects::nonNull, Throwable::getCause)
                        .limit(MOST)
                        .toList()
                : List.of();
    }
}
