package com.example.shop;

import com.example.common.SelfRequests;
import java.io.IOException;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;

/**
 * A small shop with Spring MVC, JPA, Thymeleaf and tracing. It sends itself the lists named by {@code --requests}, and
 * ends. With {@code --startup-failures}, the failing starts follow in the same JVM.
 */
@SpringBootApplication(scanBasePackages = {"com.example.shop", "com.example.common"})
public class ShopApp {
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        try (var context = SpringApplication.run(ShopApp.class, args)) {
            var environment = context.getEnvironment();
            SelfRequests.send(
                    environment.getRequiredProperty("local.server.port", Integer.class),
                    environment.getRequiredProperty("requests"),
                    environment.containsProperty("await-lines"));
        }
        if (List.of(args).contains("--startup-failures")) {
            StartupFailures.run(args);
        }
    }

    @Bean
    SecurityFilterChain onlyAdminIsClosed(HttpSecurity http) throws Exception {
        return http.csrf(csrf -> csrf.disable())
                .authorizeHttpRequests(paths -> paths.requestMatchers("/admin/**")
                        .denyAll()
                        .anyRequest()
                        .permitAll())
                .build();
    }
}
