package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.access.AccessDeniedException;
import org.springframework.security.authentication.AccountExpiredException;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.CredentialsExpiredException;
import org.springframework.security.authentication.DisabledException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.authentication.event.AbstractAuthenticationFailureEvent;
import org.springframework.security.authentication.event.AuthenticationSuccessEvent;
import org.springframework.security.authorization.AuthorityAuthorizationDecision;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.authorization.ExpressionAuthorizationDecision;
import org.springframework.security.authorization.event.AuthorizationDeniedEvent;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.GrantedAuthority;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * Words what Spring Security has refused. It uses no message of Spring Security's and no name of a login: that of a
 * refused JWT is the token itself. Load this class only if Spring Security is present.
 */
public final class SecurityReason {

    private static final String NOT_LOGGED_IN = "not logged in";
    private static final int MOST_ROLES = 4;
    private static final Pattern ONE_ROLE = Pattern.compile("has(Role|Authority)\\('([^']+)'\\)");

    private static final Map<Class<?>, String> FAILED_LOGINS = Map.of(
            BadCredentialsException.class, "bad credentials",
            CredentialsExpiredException.class, "expired credentials",
            AccountExpiredException.class, "the account is expired",
            DisabledException.class, "the account is disabled",
            LockedException.class, "the account is locked");

    private SecurityReason() {}

    /** Null for an event that is no failed login, or that only says that one provider of several does not know such a login. */
    public static @Nullable String ofFailedLogin(Object event) {
        AuthenticationException failure =
                event instanceof AbstractAuthenticationFailureEvent failed ? failed.getException() : null;
        if (failure == null || failure instanceof ProviderNotFoundException) {
            return null;
        }
        if (failure.getClass().getSimpleName().equals("InvalidBearerTokenException")) {
            return String.valueOf(failure.getMessage()).contains("expired") ? "expired token" : "invalid token";
        }
        return FAILED_LOGINS.entrySet().stream()
                .filter(known -> known.getKey().isInstance(failure))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("the login failed with " + failure.getClass().getSimpleName());
    }

    /** Null unless a rule has denied something that passes the test. */
    public static @Nullable String ofDenial(Object event, Predicate<Object> denied) {
        if (!(event instanceof AuthorizationDeniedEvent<?> denial) || !denied.test(denial.getObject())) {
            return null;
        }
        try {
            return denial(denial.getAuthentication().get(), denial.getAuthorizationResult());
        } catch (AuthenticationException nobody) {
            return NOT_LOGGED_IN;
        }
    }

    /** Null unless the failure is a denial, as by {@code @PreAuthorize}. Call it on the request's thread, inside the filter chain. */
    public static @Nullable String ofException(Throwable failure) {
        for (Throwable each : Throwables.withCauses(failure)) {
            if (each instanceof AccessDeniedException) {
                return denial(
                        SecurityContextHolder.getContext().getAuthentication(),
                        each instanceof AuthorizationDeniedException denied ? denied.getAuthorizationResult() : null);
            }
        }
        return null;
    }

    /** The name of the user on this thread, so that it can be kept out of a message. */
    public static @Nullable String userName() {
        Authentication user = SecurityContextHolder.getContext().getAuthentication();
        return user == null || user instanceof AnonymousAuthenticationToken ? null : user.getName();
    }

    /** Null unless the event is of a login that has succeeded. */
    public static @Nullable String userNameOf(Object event) {
        return event instanceof AuthenticationSuccessEvent success
                ? Objects.toString(success.getAuthentication().getName(), "")
                : null;
    }

    private static String denial(@Nullable Authentication user, @Nullable Object result) {
        if (user == null || user instanceof AnonymousAuthenticationToken || !user.isAuthenticated()) {
            return NOT_LOGGED_IN;
        }
        String needed = needed(result);
        // The decision does not tell whether one of them would do, or all are needed.
        boolean several = result instanceof AuthorityAuthorizationDecision rule
                && rule.getAuthorities().size() > 1;
        // Spring Security 7 records the way of logging in as an authority.
        List<String> held = namesOf(user.getAuthorities())
                .filter(name -> !name.startsWith("FACTOR_") || needed.contains("FACTOR_"))
                .toList();
        return "has " + (held.isEmpty() ? "no role" : listed(held, " and "))
                + (needed.isEmpty() ? ", and is denied" : (several ? ", lacks " : ", needs ") + needed);
    }

    private static String needed(@Nullable Object result) {
        if (result instanceof AuthorityAuthorizationDecision rule) {
            return listed(namesOf(rule.getAuthorities()).toList(), " and ");
        }
        String expression = result instanceof ExpressionAuthorizationDecision rule
                ? rule.getExpression().getExpressionString()
                : "";
        Matcher role = ONE_ROLE.matcher(expression);
        return !role.matches()
                ? expression
                : role.group(1).equals("Role") && !role.group(2).startsWith("ROLE_")
                        ? "ROLE_" + role.group(2)
                        : role.group(2);
    }

    private static Stream<String> namesOf(Collection<? extends GrantedAuthority> authorities) {
        return authorities.stream()
                .map(authority -> String.valueOf(authority.getAuthority()))
                .sorted();
    }

    private static String listed(List<String> names, String joint) {
        return String.join(joint, names.subList(0, Math.min(MOST_ROLES, names.size())))
                + (names.size() > MOST_ROLES ? joint + (names.size() - MOST_ROLES) + " more" : "");
    }
}
