package com.example.comparison.servlet;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.oauth2.jwt.JwtDecoder;
import org.springframework.security.oauth2.jwt.NimbusJwtDecoder;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.csrf.CsrfFilter;
import org.springframework.web.cors.CorsConfiguration;

/** The error page needs a login too, so for an anonymous client the error dispatch turns every error into 401. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@EnableMethodSecurity
class ServletSecurity {

    @Bean
    @Order(1)
    SecurityFilterChain form(HttpSecurity http) throws Exception {
        return http.securityMatcher("/form/**")
                .csrf(csrf -> csrf.disable())
                .formLogin(login -> login.loginPage("/form/login"))
                .authorizeHttpRequests(paths -> paths.anyRequest().authenticated())
                .build();
    }

    @Bean
    @Order(2)
    SecurityFilterChain tokens(HttpSecurity http) throws Exception {
        JwtDecoder decoder = NimbusJwtDecoder.withSecretKey(new SecretKeySpec(new byte[32], "HmacSHA256"))
                .build();
        return http.securityMatcher("/api/**")
                .oauth2ResourceServer(server -> server.jwt(jwt -> jwt.decoder(decoder)))
                .authorizeHttpRequests(paths -> paths.anyRequest().authenticated())
                .build();
    }

    /** Filters of the application and a CORS filter refuse requests here, with CSRF protection on and off. */
    @Bean
    @Order(3)
    SecurityFilterChain refusals(HttpSecurity http) throws Exception {
        CorsConfiguration cors = new CorsConfiguration();
        cors.addAllowedOrigin("https://shop.example");
        cors.addAllowedMethod("POST");
        Filter tenants = (request, response, chain) -> {
            if (request.getParameter("blocked") == null) {
                chain.doFilter(request, response);
            } else {
                ((HttpServletResponse) response).setStatus(403);
            }
        };
        return http.securityMatcher("/hooks/**")
                .cors(filter -> filter.configurationSource(request -> cors))
                .csrf(csrf -> csrf.ignoringRequestMatchers("/hooks/free"))
                .addFilterAfter(tenants, CsrfFilter.class)
                .authorizeHttpRequests(paths -> paths.requestMatchers("/hooks/closed")
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .build();
    }

    @Bean
    @Order(4)
    SecurityFilterChain withDeniedPage(HttpSecurity http) throws Exception {
        return http.securityMatcher("/paged/**")
                .httpBasic(Customizer.withDefaults())
                .exceptionHandling(errors -> errors.accessDeniedPage("/denied"))
                .authorizeHttpRequests(paths -> paths.anyRequest().hasRole("ADMIN"))
                .build();
    }

    /** With a decoder of tokens on the class path, Spring Boot makes no user of its own. */
    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager(
                User.withUsername("ann").password("right").roles("USER").build(),
                User.withUsername("bob").password("right").accountLocked(true).build());
    }

    @Bean
    SecurityFilterChain rules(HttpSecurity http) throws Exception {
        return http.httpBasic(Customizer.withDefaults())
                .csrf(csrf -> csrf.ignoringRequestMatchers("/open/**"))
                .authorizeHttpRequests(
                        paths -> paths.requestMatchers("/open/**", "/denied", "/index.html", "/actuator/health")
                                .permitAll()
                                .requestMatchers("/admin/**")
                                .hasRole("ADMIN")
                                .requestMatchers("/audit/**")
                                .hasAnyRole("ADMIN", "AUDITOR")
                                .anyRequest()
                                .authenticated())
                .build();
    }
}
