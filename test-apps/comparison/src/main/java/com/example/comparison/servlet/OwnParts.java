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
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The application's own advice and singleton callback, and a publisher that keeps Spring Security's denials to itself. */
@RestControllerAdvice
@ConditionalOnProperty("own-parts")
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class OwnParts {
    static final String CALLBACK_RAN = "the singleton callback has run";

    @Bean
    static AuthorizationEventPublisher silentPublisher() {
        return new SpringAuthorizationEventPublisher(event -> {});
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
}
