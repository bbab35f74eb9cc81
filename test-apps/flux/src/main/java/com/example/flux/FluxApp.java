package com.example.flux;

import com.example.common.SelfRequests;
import java.io.IOException;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.SecurityWebFilterChain;

/** A small WebFlux application. It sends itself the lists named by {@code --requests}, and ends. */
@SpringBootApplication(scanBasePackages = {"com.example.flux", "com.example.common"})
public class FluxApp {
    public static void main(String[] args) throws IOException {
        System.setProperty("reactor.netty.ioWorkerCount", "1");
        // Spring Security moves each request to this scheduler.
        System.setProperty("reactor.schedulers.defaultPoolSize", "1");
        try (var context = SpringApplication.run(FluxApp.class, args)) {
            var environment = context.getEnvironment();
            SelfRequests.send(
                    environment.getRequiredProperty("local.server.port", Integer.class),
                    environment.getRequiredProperty("requests"),
                    environment.containsProperty("await-lines"));
        }
    }

    @Bean
    SecurityWebFilterChain onlyAdminIsClosed(ServerHttpSecurity http) {
        return http.csrf(csrf -> csrf.disable())
                .authorizeExchange(paths ->
                        paths.pathMatchers("/admin/**").denyAll().anyExchange().permitAll())
                .build();
    }
}
