package com.example.comparison.servlet;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.security.authorization.event.AuthorizationDeniedEvent;
import org.springframework.stereotype.Component;

/** Counts the events of Spring Security that the application gets, by type. */
@Component
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class SecurityEvents implements ApplicationListener<ApplicationEvent> {
    private final Map<String, Integer> counts = new TreeMap<>();

    @Override
    public synchronized void onApplicationEvent(ApplicationEvent event) {
        // Whether a client that leaves causes an error dispatch depends on timing.
        boolean ofErrorPage = event instanceof AuthorizationDeniedEvent<?> denial
                && denial.getObject() instanceof HttpServletRequest request
                && request.getDispatcherType() == DispatcherType.ERROR;
        if (!ofErrorPage && event.getClass().getName().startsWith("org.springframework.security.")) {
            counts.merge(event.getClass().getSimpleName(), 1, Integer::sum);
        }
    }

    @Override
    public synchronized String toString() {
        return "events: " + counts;
    }
}
