package com.example.flux;

import org.springframework.security.config.Customizer;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.web.server.WebFilterChainProxy;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Sends one path through Security's filters as they run without Actuator, whose observation renames their checkpoints. */
@Component
class SecondSecurityChain implements WebFilter {
    private final WebFilter filters;

    SecondSecurityChain(ServerHttpSecurity http) {
        this.filters = new WebFilterChainProxy(
                http.formLogin(Customizer.withDefaults()).build());
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        boolean applies = exchange.getRequest().getPath().value().equals("/failures/filtered");
        return applies ? filters.filter(exchange, chain) : chain.filter(exchange);
    }
}
