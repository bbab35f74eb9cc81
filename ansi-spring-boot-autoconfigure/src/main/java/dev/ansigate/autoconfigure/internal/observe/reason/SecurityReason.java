package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.security.authentication.AccountExpiredException;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.authentication.event.AbstractAuthenticationEvent;
import org.springframework.security.authentication.event.AbstractAuthenticationFailureEvent;
import org.springframework.security.authentication.event.AuthenticationSuccessEvent;
import org.springframework.security.authentication.event.InteractiveAuthenticationSuccessEvent;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.authorization.event.AuthorizationDeniedEvent;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;

/**
 * Words what Spring Security has refused. It uses no message of Spring Security's and no name of a login: that of a
 * refused JWT is the token itself. Load this class only if Spring Security is present.
 */
public final class SecurityReason {
    private static final Map<Class<?>, String> FAILED_LOGINS = Map.of(
            BadCredentialsException.class, "bad credentials",
            CredentialsExpiredException.class, "expired credentials",
            AccountExpiredException.class, "the account is expired",
            DisabledException.class, "the account is disabled",
            LockedException.class, "the account is locked");

    private SecurityReason() {}

    /** Returns null unless the event is a failed login. That one provider of several does not know such a login is no failure yet. */
    public static @Nullable String ofFailedLogin(Object event) {
        AuthenticationException failure =
                event instanceof AbstractAuthenticationFailureEvent failed ? failed.getException() : null;
        if (failure == null || failure instanceof ProviderNotFoundException) {
            return null;
        }
        if (failure.getClass().getSimpleName().equals("InvalidBearerTokenException")) {
            return String.valueOf(failure.getMessage()).contains("Jwt expired at") ? "expired token" : "invalid token";
        }
        return FAILED_LOGINS.entrySet().stream()
                .filter(known -> known.getKey().isInstance(failure))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the login failed with " + failure.getClass().getSimpleName());
    }

    /** Returns null unless the event says that a rule has denied access to something that passes the test. */
    public static @Nullable DeniedAccess ofDenial(Object event, Predicate<Object> denied) {
        if (!(event instanceof AuthorizationDeniedEvent<?> denial) || !denied.test(denial.getObject())) {
            return null;
        }
        try {
            // The expression of a URL rule has a handler of its own, and so an unknown prefix of roles.
            return Denial.describe(denial.getAuthentication().get(), denial.getAuthorizationResult(), null);
        } catch (AuthenticationException nobody) {
            return DeniedAccess.NOT_LOGGED_IN;
        }
    }

    /**
     * Returns null unless the failure is a denial, as by {@code @PreAuthorize}. Call it on the request's thread.
     *
     * @param insideFilters whether Spring Security's filters are running, without which the user is not asked for
     */
    public static @Nullable DeniedAccess ofException(
            Throwable failure, ConfigurableListableBeanFactory beans, boolean insideFilters) {
        for (Throwable each : Throwables.withCauses(failure)) {
            if (each instanceof AuthorizationDeniedException denied) {
                SecurityBeans security = new SecurityBeans(beans);
                return Denial.describe(
                        insideFilters ? security.currentUser() : null,
                        denied.getAuthorizationResult(),
                        security.rolePrefix());
            }
        }
        return null;
    }

    /** Returns the name of the user on this thread, so that it can be kept out of a message. Call it only inside Spring Security's filters. */
    public static @Nullable String userName(ConfigurableListableBeanFactory beans) {
        Authentication user = new SecurityBeans(beans).currentUser();
        return user == null || user instanceof AnonymousAuthenticationToken ? null : user.getName();
    }

    /**
     * Returns the user's name if the event is a login that has succeeded, and otherwise null. With an application's own
     * {@code AuthenticationManager}, only the login filter's interactive event tells of the success.
     */
    public static @Nullable String userNameOf(Object event) {
        return event instanceof AuthenticationSuccessEvent || event instanceof InteractiveAuthenticationSuccessEvent
                ? Objects.toString(
                        ((AbstractAuthenticationEvent) event)
                                .getAuthentication()
                                .getName(),
                        "")
                : null;
    }
}
