package dev.ansigate.autoconfigure.internal.observe.reason;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authorization.AuthorityAuthorizationDecision;
import org.springframework.security.authorization.ExpressionAuthorizationDecision;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.GrantedAuthority;

/** Words a decision of Spring Security against a user: what the user has, and what the rule needs. */
final class Denial {
    private static final int MOST_NAMES = 4;
    private static final Pattern ONE_ROLE = Pattern.compile("has(Role|Authority)\\('([^']+)'\\)");
    /** A call whose arguments are names of roles or permissions, as the first group, or else any string literal. */
    private static final Pattern RULE_OR_LITERAL =
            Pattern.compile("(\\bhas(?:Any|All)?(?:Role|Authorit|Permission)\\w*+\\([^()]*+\\))|'[^']*+'|\"[^\"]*+\"");

    /** Users with these names, as in any tutorial, usually have the role of that name. */
    private static final Set<String> NAMES_OF_ROLES = Set.of("user", "admin");

    private Denial() {}

    /**
     * Words the decision.
     *
     * @param user null if it is not known
     * @param rolePrefix the prefix that {@code hasRole} adds in an expression, or null if it is not known
     */
    static DeniedAccess describe(
            @Nullable Authentication user, @Nullable Object decision, @Nullable String rolePrefix) {
        if (user == null) {
            return DeniedAccess.because("denied");
        }
        if (user instanceof AnonymousAuthenticationToken) {
            return DeniedAccess.NOT_LOGGED_IN;
        }
        List<String> held = namesOf(user.getAuthorities());
        String verdict = verdictOf(decision, held, rolePrefix);
        // Spring Security 7 records the way of logging in as an authority.
        List<String> shown = held.stream()
                .filter(name -> !name.startsWith("FACTOR_") || verdict.contains("FACTOR_"))
                .toList();
        return DeniedAccess.because("has " + (shown.isEmpty() ? "no role" : withoutName(listed(shown), user)) + ", "
                + withoutName(verdict, user)
                // Rules about roles ignore this flag, while authenticated() denies a token without it.
                + (user.isAuthenticated() ? "" : "; isAuthenticated() is false"));
    }

    private static String verdictOf(@Nullable Object decision, List<String> held, @Nullable String rolePrefix) {
        if (decision instanceof AuthorityAuthorizationDecision rule) {
            List<String> needed = namesOf(rule.getAuthorities());
            // The decision does not tell whether one of several would do, or all are needed.
            return needed.isEmpty() || needed.stream().anyMatch(held::contains)
                    ? "and is denied"
                    : (needed.size() == 1 ? "needs " : "lacks ") + listed(needed);
        }
        if (decision instanceof ExpressionAuthorizationDecision rule) {
            String expression = rule.getExpression().getExpressionString();
            String needed = authorityIn(expression, rolePrefix);
            return needed == null || held.contains(needed)
                    ? "and is denied by " + withoutLiterals(expression)
                    : "needs " + needed;
        }
        // Only Spring Security 7 has factors.
        List<String> factors = Getters.items(decision, "getFactorErrors")
                .map(error -> (Boolean.TRUE.equals(Getters.call(error, "isExpired")) ? "a newer " : "")
                        + Getters.call(Getters.call(error, "getRequiredFactor"), "getAuthority"))
                .toList();
        return factors.isEmpty() ? "and is denied" : "needs " + listed(factors);
    }

    /** An expression may compare a header or an argument with a key. */
    private static String withoutLiterals(String expression) {
        return RULE_OR_LITERAL.matcher(expression).replaceAll(found -> found.group(1) != null ? "$1" : "'...'");
    }

    /** Returns the one authority that the expression asks for, or null if that is not certain. */
    private static @Nullable String authorityIn(String expression, @Nullable String rolePrefix) {
        Matcher role = ONE_ROLE.matcher(expression);
        if (rolePrefix == null || !role.matches()) {
            return null;
        }
        return role.group(1).equals("Authority") || role.group(2).startsWith(rolePrefix)
                ? role.group(2)
                : rolePrefix + role.group(2);
    }

    /** An application may make an authority from the user's name, such as {@code OWNER_ANN}. */
    private static String withoutName(String text, Authentication user) {
        String name = Objects.toString(user.getName(), "");
        return name.length() < 2 || NAMES_OF_ROLES.contains(name.toLowerCase(Locale.ROOT))
                ? text
                : text.replaceAll("(?iu)(?<![\\p{L}\\p{N}])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}])", "...");
    }

    private static List<String> namesOf(Collection<? extends GrantedAuthority> authorities) {
        return authorities.stream()
                .map(authority -> String.valueOf(authority.getAuthority()))
                .sorted()
                .toList();
    }

    private static String listed(List<String> names) {
        return String.join(" and ", names.subList(0, Math.min(MOST_NAMES, names.size())))
                + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : "");
    }
}
