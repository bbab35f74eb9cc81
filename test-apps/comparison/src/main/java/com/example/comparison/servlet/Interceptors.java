package com.example.comparison.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** Adds interceptors in both ways that Spring MVC offers. Each adds a header with its name. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class Interceptors implements WebMvcConfigurer {

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(new MarkingInterceptor("late")).order(1);
        registry.addInterceptor(new RefusingInterceptor());
        registry.addInterceptor(new MarkingInterceptor("first")).order(Ordered.HIGHEST_PRECEDENCE);
    }

    @Bean
    MappedInterceptor mappedInterceptor() {
        return new MappedInterceptor(new String[] {"/**"}, new MarkingInterceptor("mapped"));
    }

    private static final class RefusingInterceptor implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            boolean refuses = "intercepted".equals(request.getQueryString());
            if (refuses) {
                response.setStatus(403);
            }
            return !refuses;
        }
    }

    private record MarkingInterceptor(String name) implements HandlerInterceptor {
        @Override
        public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
            response.addHeader("X-Interceptor", name);
            return true;
        }
    }
}
