package com.example.comparison.reactive;

import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/** Adds filters and decorators on both sides of Spring Security. Each adds a header, so a response shows their order. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
class WebFilters {

    @Bean
    @ConditionalOnProperty("first-filter")
    @Order(Ordered.HIGHEST_PRECEDENCE)
    WebFilter firstFilter() {
        return new MarkingFilter("first");
    }

    @Bean
    @Order(-101)
    WebFilter earlyFilter() {
        return new MarkingFilter("early");
    }

    @Bean
    WebFilter plainFilter() {
        return new MarkingFilter("plain");
    }

    @Bean
    @Order(Ordered.HIGHEST_PRECEDENCE)
    HttpHandlerDecoratorFactory firstDecorator() {
        return decorator("first");
    }

    @Bean
    HttpHandlerDecoratorFactory plainDecorator() {
        return decorator("plain");
    }

    private static HttpHandlerDecoratorFactory decorator(String name) {
        return handler -> (request, response) -> {
            response.getHeaders().add("X-Decorator", name);
            return handler.handle(request, response);
        };
    }

    private record MarkingFilter(String name) implements WebFilter {
        @Override
        public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
            return exchange.getPrincipal()
                    .map(user -> user.getName())
                    .defaultIfEmpty("null")
                    .doOnNext(user -> exchange.getResponse().getHeaders().add("X-Filter", name + " sees " + user))
                    .then(chain.filter(exchange));
        }
    }
}
