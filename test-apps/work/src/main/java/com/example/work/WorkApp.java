package com.example.work;

import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;

/** Starts once for each argument, which holds Boot's arguments separated by spaces. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableScheduling
public class WorkApp {
    /** With the profile {@code waits} it serves until it is stopped. Otherwise it does each kind of work, prints what it has observed, and closes. */
    public static void main(String[] runs) throws IOException, InterruptedException {
        for (String run : runs) {
            System.out.println("=== run " + run);
            ConfigurableApplicationContext context = SpringApplication.run(WorkApp.class, run.split(" ", -1));
            if (!context.getEnvironment().matchesProfiles("waits")) {
                try (context) {
                    context.getBean(Script.class).run();
                }
            }
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static class OpenServletSecurity {
        @Bean
        SecurityFilterChain open(HttpSecurity http) throws Exception {
            return http.authorizeHttpRequests(paths -> paths.anyRequest().permitAll())
                    .build();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
    static class OpenReactiveSecurity {
        @Bean
        SecurityWebFilterChain open(ServerHttpSecurity http) {
            return http.authorizeExchange(paths -> paths.anyExchange().permitAll())
                    .build();
        }
    }
}
