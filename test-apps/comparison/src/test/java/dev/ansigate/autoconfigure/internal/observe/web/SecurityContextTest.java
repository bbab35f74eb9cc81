package dev.ansigate.autoconfigure.internal.observe.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.expression.spel.standard.SpelExpressionParser;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.security.authentication.TestingAuthenticationToken;
import org.springframework.security.authorization.AuthorizationDeniedException;
import org.springframework.security.authorization.ExpressionAuthorizationDecision;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.FilterChainProxy;
import org.springframework.web.servlet.DispatcherServlet;

/** When the application's holder of security contexts is asked for the user. Its beans are in a parent context. */
class SecurityContextTest {
    private final CountingHolder holder = new CountingHolder();
    private final MockHttpServletRequest request = new MockHttpServletRequest("GET", "/orders");
    private final ServletReasonCollector collector =
            new ServletReasonCollector(request, new ObservedServer(null, childContext(), null), new UnitOfWork());

    /** Asking would leave an empty context on the server's thread, which threads that it starts may then share. */
    @Test
    void outsideSpringSecuritysFiltersItIsNotAsked() {
        denyForLackOfTheAdminRole();

        assertThat(reason()).isEqualTo("denied");
        assertThat(holder.asked).isZero();
    }

    @Test
    void insideThemItGivesTheUserAndTheParentGivesThePrefixOfRoles() throws Exception {
        new FilterChainProxy(List.of())
                .doFilter(request, new MockHttpServletResponse(), (passed, response) -> denyForLackOfTheAdminRole());

        assertThat(reason()).isEqualTo("has STAFF, needs ADMIN");
    }

    private DefaultListableBeanFactory childContext() {
        DefaultListableBeanFactory parent = new DefaultListableBeanFactory();
        parent.registerSingleton("holder", holder);
        parent.registerSingleton("defaults", new GrantedAuthorityDefaults(""));
        return new DefaultListableBeanFactory(parent);
    }

    private void denyForLackOfTheAdminRole() {
        var decision = new ExpressionAuthorizationDecision(
                false, new SpelExpressionParser().parseExpression("hasRole('ADMIN')"));
        collector.recordAttribute(
                DispatcherServlet.EXCEPTION_ATTRIBUTE, new AuthorizationDeniedException("Access Denied", decision));
    }

    private String reason() {
        return collector
                .explain(
                        new ServletReasonCollector.Outcome(403, name -> "", false, false),
                        new HiddenKeys(List.of(), List.of()))
                .reason()
                .text();
    }

    private static final class CountingHolder implements SecurityContextHolderStrategy {
        int asked;

        @Override
        public SecurityContext getContext() {
            asked++;
            return new SecurityContextImpl(new TestingAuthenticationToken("ann", "", "STAFF"));
        }

        @Override
        public void setContext(SecurityContext context) {}

        @Override
        public void clearContext() {}

        @Override
        public SecurityContext createEmptyContext() {
            return new SecurityContextImpl();
        }
    }
}
