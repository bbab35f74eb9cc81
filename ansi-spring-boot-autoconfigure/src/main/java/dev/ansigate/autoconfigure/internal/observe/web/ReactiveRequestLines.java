package dev.ansigate.autoconfigure.internal.observe.web;

import org.springframework.core.Ordered;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import reactor.core.publisher.Mono;

/**
 * Prints a line for each request of a WebFlux application. It is no {@code WebFilter}, since that would end before the
 * exception handlers have set the status, and would be named in logged stack traces even while it is disabled.
 */
final class ReactiveRequestLines implements HttpHandlerDecoratorFactory, Ordered {

    private final ObservedServer server;

    ReactiveRequestLines(ObservedServer server) {
        this.server = server;
    }

    /** Puts this decorator around the application's decorators, which are sorted one by one and so keep their order. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public HttpHandler apply(HttpHandler handler) {
        return (request, response) ->
                server.lines().hasReader() ? handle(handler, request, response) : handler.handle(request, response);
    }

    private Mono<Void> handle(HttpHandler handler, ServerHttpRequest request, ServerHttpResponse response) {
        ReactiveExchange exchange = new ReactiveExchange(request, response, server);
        Mono<Void> handling = handler.handle(request, response);
        try {
            // The request has attributes once WebFlux has made its exchange, which is before any filter or handler
            // runs.
            request.getAttributes().put(WebRequestWork.ATTRIBUTE, exchange);
        } catch (UnsupportedOperationException exchangeIsOfAnotherRequest) {
            // A decorator of the application's has deferred or replaced the request, so its calls are not counted.
        }
        return handling.doFirst(() -> server.started(exchange))
                .doOnSuccess(nothing -> exchange.ended(Ending.COMPLETE))
                .doOnError(failure ->
                        exchange.ended(Ending.isDisconnect(failure) ? Ending.CLIENT_LEFT : Ending.BROKEN_OFF))
                .doOnCancel(() -> exchange.ended(Ending.CLIENT_LEFT));
    }
}
