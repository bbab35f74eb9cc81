package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks into a failure whose classes may be those of a library that is absent. */
public final class Throwables {
    private static final int MOST = 32;

    private Throwables() {}

    /** Outermost first, and bounded, since causes may form a circle. It is empty for anything but a throwable. */
    public static List<Throwable> withCauses(@Nullable Object failure) {
        return failure instanceof Throwable first
                ? Stream.iterate(first, Objects::nonNull, Throwable::getCause)
                        .limit(MOST)
                        .toList()
                : List.of();
    }

    /** Whether the failure or one of its causes is Spring Security's exception for a failed login. */
    public static boolean hasFailedLogin(Throwable failure) {
        return withCauses(failure).stream().anyMatch(Throwables::isFailedLogin);
    }

    static boolean isFailedLogin(Throwable failure) {
        return isAnyOf(failure, Set.of("org.springframework.security.core.AuthenticationException"));
    }

    /** As {@code instanceof}, by the names of classes. */
    public static boolean isAnyOf(Throwable failure, Set<String> classNames) {
        return Stream.<Class<?>>iterate(failure.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> classNames.contains(type.getName()));
    }
}
