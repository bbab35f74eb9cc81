package com.example.comparison.servlet;

import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.annotation.WebListener;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.boot.web.servlet.ServletListenerRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Adds servlet listeners in each way that Spring Boot offers. Each leaves its name in an attribute. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public class Listeners {
    static final String TRAIL = "listeners";

    @Bean
    MarkingListener plainListener() {
        return new MarkingListener("plain bean");
    }

    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    MarkingListener firstListener() {
        return new MarkingListener("first bean");
    }

    @Bean
    ServletListenerRegistrationBean<MarkingListener> listenerRegistration() {
        var registration = new ServletListenerRegistrationBean<>(new MarkingListener("registration"));
        registration.setOrder(-150);
        return registration;
    }

    @Bean
    ServletContextInitializer listenerInitializer() {
        return context -> context.addListener(new MarkingListener("initializer"));
    }

    static class MarkingListener implements ServletRequestListener, ServletContextListener {
        private final String name;

        MarkingListener(String name) {
            this.name = name;
        }

        @Override
        public void contextInitialized(ServletContextEvent event) {
            event.getServletContext()
                    .setAttribute(TRAIL, after(event.getServletContext().getAttribute(TRAIL)));
        }

        @Override
        public void requestInitialized(ServletRequestEvent event) {
            event.getServletRequest()
                    .setAttribute(TRAIL, after(event.getServletRequest().getAttribute(TRAIL)));
        }

        private String after(@Nullable Object trail) {
            return trail == null ? name : trail + ", " + name;
        }
    }

    /** Public, since the server makes it. */
    @WebListener
    public static class ScannedListener extends MarkingListener {
        public ScannedListener() {
            super("scanned");
        }
    }
}
