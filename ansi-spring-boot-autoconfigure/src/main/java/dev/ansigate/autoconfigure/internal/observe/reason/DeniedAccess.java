package dev.ansigate.autoconfigure.internal.observe.reason;

/**
 * A request that Spring Security has denied. This type can be loaded without Spring Security.
 *
 * @param text the reason on the request's line
 * @param lacksLogin whether the user is known not to be logged in
 */
public record DeniedAccess(String text, boolean lacksLogin) {
    /** {@code authenticated()} and {@code denyAll()} give the same decision, so this does not promise that a login would help. */
    static final DeniedAccess NOT_LOGGED_IN = new DeniedAccess("denied; not logged in", /* lacksLogin= */ true);

    /** Returns a denial that has another cause than a missing login, or an unknown one. */
    public static DeniedAccess because(String text) {
        return new DeniedAccess(text, /* lacksLogin= */ false);
    }
}
