package com.example.comparison.servlet;

import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.security.authorization.AuthorizationEventPublisher;
import org.springframework.security.authorization.SpringAuthorizationEventPublisher;
import org.springframework.security.config.core.GrantedAuthorityDefaults;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolderStrategy;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.resource.NoResourceFoundException;

/** The application's own advice, singleton callback, prefix of roles and holder of logins, and a publisher that keeps Spring Security's denials to itself. */
@RestControllerAdvice
@ConditionalOnProperty("own-parts")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class OwnParts {
    static final String CALLBACK_RAN = "the singleton callback has run";

    @Bean
    static AuthorizationEventPublisher silentPublisher() {
        return new SpringAuthorizationEventPublisher(event -> {});
    }

    @Bean
    static GrantedAuthorityDefaults noRolePrefix() {
        return new GrantedAuthorityDefaults("");
    }

    @Bean
    static SecurityContextHolderStrategy ownHolder() {
        return new OwnHolder();
    }

    /** A bean factory keeps only one callback for a name. */
    @Bean
    static BeanFactoryPostProcessor ownSingletonCallback() {
        return beans -> beans.addSingletonCallback(
                "servletContext", servlets -> ((ServletContext) servlets).setAttribute(CALLBACK_RAN, true));
    }

    @InitBinder
    void mark(WebDataBinder binder, HttpServletResponse response) {
        response.addHeader("X-Binder", binder.getObjectName());
    }

    @ExceptionHandler
    @ResponseStatus(HttpStatus.PAYMENT_REQUIRED)
    String refuse(ArithmeticException failure) {
        return "advised";
    }

    /** A single-page application answers each unknown path with its page. */
    @ExceptionHandler
    String fallBack(NoResourceFoundException failure) {
        return "the page";
    }

    /** Spring Security's own strategies share their thread-local variable with the static holder. */
    private static final class OwnHolder implements SecurityContextHolderStrategy {
        @SuppressWarnings("ThreadLocalUsage") // Each start of the application has a holder of its own.
        private final ThreadLocal<SecurityContext> contexts = ThreadLocal.withInitial(this::createEmptyContext);

        @Override
        public void clearContext() {
            contexts.remove();
        }

        @Override
        public SecurityContext getContext() {
            return contexts.get();
        }

        @Override
        public void setContext(SecurityContext context) {
            contexts.set(context);
        }

        @Override
        public SecurityContext createEmptyContext() {
            return new SecurityContextImpl();
        }
    }
}
