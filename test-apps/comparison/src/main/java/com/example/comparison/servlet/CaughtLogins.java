package com.example.comparison.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.authentication.configuration.AuthenticationConfiguration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;

/** Logins that fail, and that the application catches, so that they are not the reason for the response. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
class CaughtLogins {

    @Bean
    @Order(5)
    SecurityFilterChain legacy(HttpSecurity http, AuthenticationConfiguration configuration) throws Exception {
        AuthenticationManager main = configuration.getAuthenticationManager();
        AuthenticationManager withOldAccounts = login -> {
            try {
                return main.authenticate(login);
            } catch (BadCredentialsException notInTheMainStore) {
                return UsernamePasswordAuthenticationToken.authenticated(login.getName(), "", List.of());
            }
        };
        Filter keys = (request, response, chain) -> {
            HttpServletRequest sent = (HttpServletRequest) request;
            withOldAccounts.authenticate(new UsernamePasswordAuthenticationToken("key", sent.getHeader("X-Key")));
            if (sent.getRequestURI().endsWith("/throttled")) {
                ((HttpServletResponse) response).setStatus(429);
            } else {
                chain.doFilter(request, response);
            }
        };
        Filter redirects = (request, response, chain) -> ((HttpServletResponse) response).sendRedirect("/new");
        return http.securityMatcher("/legacy/**")
                .csrf(csrf -> csrf.disable())
                .authenticationManager(withOldAccounts)
                .formLogin(login -> login.loginPage("/legacy/login"))
                .addFilterBefore(keys, AuthorizationFilter.class)
                .addFilterAfter(redirects, AuthorizationFilter.class)
                .authorizeHttpRequests(paths -> paths.anyRequest().permitAll())
                .build();
    }
}
