package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.internal.compact.RequestLine;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import reactor.core.publisher.Mono;

/**
 * Prints a line for each request of a WebFlux application. It is no {@code WebFilter}, since that would end before the
 * exception handlers have set the status, and would be named in logged stack traces even while it is disabled.
 */
final class ReactiveRequestLines implements HttpHandlerDecoratorFactory {
    private static final String HANDLER = "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler";
    private static final String OBSERVATION = ServerRequestObservationContext.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE;

    @Override
    public HttpHandler apply(HttpHandler handler) {
        return (request, response) -> handle(handler, request, response);
    }

    private static Mono<Void> handle(HttpHandler handler, ServerHttpRequest request, ServerHttpResponse response) {
        StartedRequest started =
                new StartedRequest(request.getMethod().name(), request.getURI().getRawPath(), System.nanoTime());
        AtomicBoolean printed = new AtomicBoolean();
        IntConsumer print = status -> {
            if (!printed.getAndSet(true)) {
                Notices.printRequestLine(() -> started.end(
                        status,
                        request.getAttributes().get(HANDLER),
                        request.getAttributes().get(OBSERVATION)));
            }
        };
        return handler.handle(request, response)
                .doOnSuccess(nothing -> print.accept(statusOf(response)))
                .doOnError(failure -> print.accept(response.isCommitted() ? statusOf(response) : 500))
                .doOnCancel(() -> print.accept(response.isCommitted() ? statusOf(response) : RequestLine.CANCELLED));
    }

    private static int statusOf(ServerHttpResponse response) {
        HttpStatusCode status = response.getStatusCode();
        return status == null ? 200 : status.value();
    }
}
