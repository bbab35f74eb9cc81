package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Redirect;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.RequestLine;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.LoggedFailures;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.HttpHandler;
import org.springframework.http.server.reactive.HttpHandlerDecoratorFactory;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import reactor.core.Disposable;
import reactor.core.publisher.Mono;

/**
 * Prints a line for each request of a WebFlux application. It is no {@code WebFilter}, since that would end before the
 * exception handlers have set the status, and would be named in logged stack traces even while it is disabled.
 */
final class ReactiveRequestLines implements HttpHandlerDecoratorFactory, Ordered {
    private static final String HANDLER = "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler";
    private static final String OBSERVATION = ServerRequestObservationContext.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE;
    private static final String WEB_SOCKET_HANDLER = "org.springframework.web.reactive.socket.WebSocketHandler";

    private final NoticePublisher lines;

    ReactiveRequestLines(NoticePublisher lines) {
        this.lines = lines;
    }

    /** Around the application's decorators, which are sorted one by one and so keep their order. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public HttpHandler apply(HttpHandler handler) {
        return (request, response) ->
                lines.hasReader() ? handle(handler, request, response) : handler.handle(request, response);
    }

    private Mono<Void> handle(HttpHandler handler, ServerHttpRequest request, ServerHttpResponse response) {
        WebRequestWork started =
                new WebRequestWork(request.getMethod().name(), request.getURI().getRawPath());
        AtomicBoolean printed = new AtomicBoolean();
        Consumer<Ending> print = signalled -> {
            if (!printed.getAndSet(true)) {
                lines.publish(hiddenKeys -> lineOf(started, signalled, request, response, hiddenKeys));
            }
        };
        return handler.handle(request, response)
                .doOnSuccess(nothing -> print.accept(Ending.COMPLETE))
                .doOnError(
                        failure -> print.accept(Ending.isDisconnect(failure) ? Ending.CLIENT_LEFT : Ending.BROKEN_OFF))
                .doOnCancel(() -> print.accept(Ending.CLIENT_LEFT));
    }

    private static @Nullable RequestLine lineOf(
            WebRequestWork started,
            Ending signalled,
            ServerHttpRequest request,
            ServerHttpResponse response,
            HiddenKeys hiddenKeys) {
        Map<String, Object> attributes = request.getAttributes();
        Object handler = attributes.get(HANDLER);
        Object observation = attributes.get(OBSERVATION);
        Object failure = attributes.get(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
        HttpStatusCode code = response.getStatusCode();
        int status = code == null ? 200 : code.value();
        if (status == 200 && failure == null && response.isCommitted() && isWebSocket(request, handler)) {
            // The server has sent this status past WebFlux. A session ends with its connection, so that needs no
            // remark.
            return started.end(101, Ending.COMPLETE, handler, observation);
        }
        if (signalled == Ending.CLIENT_LEFT
                || Ending.isDisconnect(failure)
                || (signalled == Ending.COMPLETE && isStreamCutOff(response))) {
            // An error status after a failure is WebFlux's answer to the lost connection, and has reached nobody.
            boolean sent = response.isCommitted() && (failure == null || status < 400);
            return started.end(sent ? status : RequestLine.NO_STATUS, Ending.CLIENT_LEFT, handler, observation);
        }
        if (signalled == Ending.COMPLETE) {
            return started.complete(
                    status, handler, observation, () -> reasonOf(status, failure, request, response, hiddenKeys));
        }
        return response.isCommitted()
                ? started.end(status, signalled, handler, observation)
                : started.end(500, Ending.COMPLETE, handler, observation);
    }

    /** A 500 gets no reason, since Spring Boot has logged its failure. */
    private static Reason reasonOf(
            int status,
            @Nullable Object failure,
            ServerHttpRequest request,
            ServerHttpResponse response,
            HiddenKeys hiddenKeys) {
        Supplier<RequestSecrets> secrets = () -> {
            Map<String, String> headers = new HashMap<>();
            request.getHeaders().forEach((name, values) -> headers.put(name, String.join(";", values)));
            return new RequestSecrets(hiddenKeys, request.getURI().getRawQuery(), headers, null);
        };
        Reason redirect = Redirect.of(
                status,
                response.getHeaders().getFirst("Location"),
                request.getHeaders().getFirst("Host"),
                secrets);
        return failure instanceof Throwable thrown && status != 500
                ? redirect.and(ExceptionReason.of(thrown, new LoggedFailures(), secrets.get()))
                : redirect;
    }

    /** Netty completes a stream whose connection has closed. A body without a length has not been ended yet, so it cannot have arrived. */
    private static boolean isStreamCutOff(ServerHttpResponse response) {
        return response.getHeaders().getContentLength() < 0
                && response.getClass().getSimpleName().equals("ReactorServerHttpResponse")
                && ServerHttpResponseDecorator.<Object>getNativeResponse(response) instanceof Disposable connection
                && connection.isDisposed();
    }

    private static boolean isWebSocket(ServerHttpRequest request, @Nullable Object handler) {
        return handler != null
                && "websocket".equalsIgnoreCase(request.getHeaders().getFirst("Upgrade"))
                && Stream.of(ClassUtils.getAllInterfaces(handler))
                        .anyMatch(type -> type.getName().equals(WEB_SOCKET_HANDLER));
    }
}
