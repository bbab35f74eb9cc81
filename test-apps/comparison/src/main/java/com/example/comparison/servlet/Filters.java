package com.example.comparison.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.annotation.WebFilter;
import jakarta.servlet.http.HttpServletRequest;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.DelegatingFilterProxyRegistrationBean;
import org.springframework.boot.web.servlet.FilterRegistration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Adds filters in each way that Spring Boot offers, on both sides of Spring Security, whose order is -100. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class Filters {
    static final String FINDS_SECURITY = "an initializer finds Spring Security";

    /** As for CORS. It changes the order in which Boot runs initializers, so the comparison runs with and without it. */
    @Bean
    @ConditionalOnProperty("first-filter")
    FilterRegistrationBean<Filter> firstRegistration() {
        return registration("first registration", Ordered.HIGHEST_PRECEDENCE);
    }

    @Bean
    FilterRegistrationBean<Filter> earlyRegistration() {
        return registration("early registration", -101);
    }

    @Bean
    FilterRegistrationBean<Filter> lateRegistration() {
        return registration("late registration", -99);
    }

    @Bean
    Filter plainFilter() {
        return new MarkingFilter("plain bean");
    }

    @Bean
    Filter earlyFilter() {
        return new EarlyFilter();
    }

    @Bean
    @FilterRegistration(order = 5)
    Filter annotatedFilter() {
        return new MarkingFilter("annotated bean");
    }

    @Bean
    Filter proxiedFilter() {
        return new MarkingFilter("proxied bean");
    }

    @Bean
    DelegatingFilterProxyRegistrationBean filterProxy() {
        DelegatingFilterProxyRegistrationBean proxy = new DelegatingFilterProxyRegistrationBean("proxiedFilter");
        proxy.setOrder(10);
        return proxy;
    }

    /** Its filter serves a page that only Spring Security protects. */
    @Bean
    ServletContextInitializer reportInitializer() {
        Filter report = (request, response, chain) ->
                response.getWriter().print("the report for " + ((HttpServletRequest) request).getRemoteUser());
        return context -> context.addFilter("report", report).addMappingForUrlPatterns(null, false, "/report");
    }

    @Bean
    @Order(0)
    ServletContextInitializer orderedInitializer() {
        return context -> new MarkingFilter("ordered initializer").addTo(context, false);
    }

    @Bean
    ServletContextInitializer trailingInitializer() {
        return context -> new MarkingFilter("trailing initializer").addTo(context, true);
    }

    /** The registration is there only if Boot runs this initializer after Spring Security's. */
    @Bean
    ServletContextInitializer securityLookup() {
        return context -> context.setAttribute(
                FINDS_SECURITY, context.getFilterRegistration("springSecurityFilterChain") != null);
    }

    private static FilterRegistrationBean<Filter> registration(String name, int order) {
        FilterRegistrationBean<Filter> registration = new FilterRegistrationBean<>(new MarkingFilter(name));
        registration.setOrder(order);
        return registration;
    }

    @WebFilter(urlPatterns = "/*", asyncSupported = true)
    static class ScannedFilter extends MarkingFilter {
        ScannedFilter() {
            super("scanned");
        }
    }

    private static final class EarlyFilter extends MarkingFilter implements Ordered {
        EarlyFilter() {
            super("early bean");
        }

        @Override
        public int getOrder() {
            return -200;
        }
    }
}
