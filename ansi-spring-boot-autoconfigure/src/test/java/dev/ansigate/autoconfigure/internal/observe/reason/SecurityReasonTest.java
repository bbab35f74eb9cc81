package dev.ansigate.autoconfigure.internal.observe.reason;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.expression.Expression;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.DefaultAuthenticationEventPublisher;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.ProviderNotFoundException;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.AllRequiredFactorsAuthorizationManager;
import org.springframework.security.authorization.AuthenticatedAuthorizationManager;
import org.springframework.security.authorization.AuthorityAuthorizationManager;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.authorization.ExpressionAuthorizationDecision;
import org.springframework.security.authorization.SpringAuthorizationEventPublisher;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.AuthenticationException;
import org.springframework.security.core.authority.AuthorityUtils;

/** The events and decisions are made by Spring Security's own publishers and rules. */
class SecurityReasonTest {
    private static final Authentication USER =
            new TestingAuthenticationToken("ann", "", "ROLE_USER", "FACTOR_PASSWORD");
    private static final Authentication ANONYMOUS =
            new AnonymousAuthenticationToken("key", "anonymous", AuthorityUtils.createAuthorityList("ROLE_ANONYMOUS"));

    @Test
    void aFailedLoginIsNamedWithoutItsMessage() {
        assertThat(failedLogin(new BadCredentialsException("no user ann"))).isEqualTo("bad credentials");
        assertThat(failedLogin(new LockedException("ann is locked"))).isEqualTo("the account is locked");
        assertThat(failedLogin(new ProviderNotFoundException("try the next"))).isNull();
    }

    @Test
    void aDenialNamesTheRolesHeldAndNeeded() {
        assertThat(denial(USER, AuthorityAuthorizationManager.hasRole("ADMIN")))
                .isEqualTo("has ROLE_USER, needs ROLE_ADMIN");
        assertThat(denial(USER, AuthorityAuthorizationManager.hasAnyRole("B", "A")))
                .isEqualTo("has ROLE_USER, lacks ROLE_A and ROLE_B");
    }

    @Test
    void anAnonymousRequestIsNotLoggedIn() {
        assertThat(denial(ANONYMOUS, AuthenticatedAuthorizationManager.authenticated()))
                .isEqualTo("denied; not logged in");
    }

    @Test
    void aTokenThatIsNotMarkedAsAuthenticatedStillHasItsRoles() {
        Authentication key = new TestingAuthenticationToken("key", "", "ROLE_USER");
        key.setAuthenticated(false);

        assertThat(denial(key, AuthorityAuthorizationManager.hasRole("ADMIN")))
                .isEqualTo("has ROLE_USER, needs ROLE_ADMIN; isAuthenticated() is false");
    }

    @Test
    void aMissingSecondFactorIsNamed() {
        assertThat(denial(
                        USER,
                        AllRequiredFactorsAuthorizationManager.builder()
                                .requireFactor(factor -> factor.ottAuthority())
                                .build()))
                .isEqualTo("has FACTOR_PASSWORD and ROLE_USER, needs FACTOR_OTT");
    }

    @Test
    void anAuthorityThatHoldsTheUsersNameLosesIt() {
        Authentication owner = new TestingAuthenticationToken("ann", "", "OWNER_ANN", "ROLE_PLANNER");

        assertThat(denial(owner, AuthorityAuthorizationManager.hasRole("ADMIN")))
                .isEqualTo("has OWNER_... and ROLE_PLANNER, needs ROLE_ADMIN");
    }

    @Test
    void aRoleThatTheUserHasIsNeverSaidToBeNeeded() {
        Expression rule = new SpelExpressionParser().parseExpression("hasRole('USER')");

        assertThat(denial(USER, (user, request) -> new ExpressionAuthorizationDecision(false, rule)))
                .isEqualTo("has ROLE_USER, and is denied by hasRole('USER')");
    }

    @Test
    void anExpressionKeepsItsRolesAndLosesItsOtherLiterals() {
        Expression rule = new SpelExpressionParser()
                .parseExpression("hasAnyRole('A','B') or request.getHeader(\"X-Key\") == 'sk-live-77'");

        assertThat(denial(USER, (user, request) -> new ExpressionAuthorizationDecision(false, rule)))
                .isEqualTo("has ROLE_USER, and is denied by hasAnyRole('A','B') or request.getHeader('...') == '...'");
    }

    @Test
    void theExpressionOfAUrlRuleIsShownAsWrittenSinceItsPrefixIsNotKnown() {
        Expression rule = new SpelExpressionParser().parseExpression("hasRole('ADMIN')");

        assertThat(denial(USER, (user, request) -> new ExpressionAuthorizationDecision(false, rule)))
                .isEqualTo("has ROLE_USER, and is denied by hasRole('ADMIN')");
    }

    private static String failedLogin(AuthenticationException failure) {
        List<Object> events = new ArrayList<>();
        new DefaultAuthenticationEventPublisher(events::add).publishAuthenticationFailure(failure, USER);
        return SecurityReason.ofFailedLogin(events.get(0));
    }

    private static String denial(Authentication user, AuthorizationManager<Object> rule) {
        List<Object> events = new ArrayList<>();
        new SpringAuthorizationEventPublisher(events::add)
                .publishAuthorizationEvent(() -> user, "request", rule.authorize(() -> user, "request"));
        return SecurityReason.ofDenial(events.get(0), denied -> true).text();
    }
}
