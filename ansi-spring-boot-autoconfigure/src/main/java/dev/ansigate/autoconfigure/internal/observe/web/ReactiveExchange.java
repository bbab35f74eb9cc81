package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.logformat.internal.notice.RequestLine;
import dev.ansigate.logformat.internal.notice.WorkLine;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.http.server.reactive.ServerHttpResponseDecorator;
import org.springframework.http.server.reactive.observation.ServerRequestObservationContext;
import org.springframework.util.ClassUtils;
import org.springframework.web.server.handler.ExceptionHandlingWebHandler;
import reactor.core.Disposable;

/** One request of a WebFlux application, from the outermost decorator to its line. */
final class ReactiveExchange extends WebRequestWork {
    private static final String HANDLER = "org.springframework.web.reactive.HandlerMapping.bestMatchingHandler";
    private static final String ROUTE = "org.springframework.web.reactive.HandlerMapping.bestMatchingPattern";
    private static final String OBSERVATION = ServerRequestObservationContext.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE;
    private static final String WEB_SOCKET_HANDLER = "org.springframework.web.reactive.socket.WebSocketHandler";

    private final ServerHttpRequest request;
    private final ServerHttpResponse response;

    ReactiveExchange(ServerHttpRequest request, ServerHttpResponse response, ObservedServer server) {
        super(request.getMethod().name(), request.getURI().getRawPath(), server);
        this.request = request;
        this.response = response;
    }

    @Override
    @Nullable
    Object handler() {
        return request.getAttributes().get(HANDLER);
    }

    @Override
    String route() {
        return Objects.toString(request.getAttributes().get(ROUTE), "");
    }

    @Override
    boolean hasFailed() {
        return request.getAttributes().containsKey(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
    }

    @Override
    int sentStatus() {
        return response.isCommitted() ? status() : RequestLine.NO_STATUS;
    }

    @Override
    boolean expectsEvents() {
        return String.valueOf(request.getHeaders().getFirst("Accept")).contains("text/event-stream");
    }

    private int status() {
        HttpStatusCode code = response.getStatusCode();
        return code == null ? 200 : code.value();
    }

    /** Queues the line, when Reactor has signalled that the handling has ended in this way. */
    void ended(Ending signalled) {
        publish(hiddenKeys -> lineOf(signalled, hiddenKeys));
    }

    private @Nullable WorkLine lineOf(Ending signalled, HiddenKeys hiddenKeys) {
        Map<String, Object> attributes = request.getAttributes();
        Object handler = handler();
        Object observation = attributes.get(OBSERVATION);
        Object failure = attributes.get(ExceptionHandlingWebHandler.HANDLED_WEB_EXCEPTION);
        int status = status();
        if (status == 200 && failure == null && response.isCommitted() && isWebSocket(handler)) {
            // The server has sent this status past WebFlux. A session ends with its connection, so that needs no
            // remark.
            return end(101, Ending.COMPLETE, observation);
        }
        if (signalled == Ending.CLIENT_LEFT
                || Ending.isDisconnect(failure)
                || (signalled == Ending.COMPLETE && isStreamCutOff(status))) {
            // An error status after a failure is WebFlux's answer to the lost connection, and has reached nobody.
            boolean sent = response.isCommitted() && (failure == null || status < 400);
            return end(
                    sent ? status : RequestLine.NO_STATUS,
                    isCutOffByShutdown() ? Ending.SHUTDOWN : Ending.CLIENT_LEFT,
                    observation);
        }
        if (signalled == Ending.COMPLETE) {
            return complete(
                    status,
                    observation,
                    () -> new ReactiveReasons(this, request, response, status).explain(handler, failure, hiddenKeys));
        }
        return response.isCommitted() ? end(status, signalled, observation) : end(500, Ending.COMPLETE, observation);
    }

    /** Netty completes a stream whose connection has closed. A body without a length has not been ended yet, so it cannot have arrived. */
    private boolean isStreamCutOff(int status) {
        boolean hasBody = status != 204
                && status != 205
                && status != 304
                && !request.getMethod().equals(HttpMethod.HEAD);
        return hasBody
                && response.getHeaders().getContentLength() < 0
                && response.getClass().getSimpleName().equals("ReactorServerHttpResponse")
                && ServerHttpResponseDecorator.<Object>getNativeResponse(response) instanceof Disposable connection
                && connection.isDisposed();
    }

    private boolean isWebSocket(@Nullable Object handler) {
        return handler != null
                && "websocket".equalsIgnoreCase(request.getHeaders().getFirst("Upgrade"))
                && Stream.of(ClassUtils.getAllInterfaces(handler))
                        .anyMatch(type -> type.getName().equals(WEB_SOCKET_HANDLER));
    }
}
