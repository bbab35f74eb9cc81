package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.Binders;
import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Exchange;
import dev.ansigate.autoconfigure.internal.observe.reason.HeaderValues;
import dev.ansigate.autoconfigure.internal.observe.reason.MappedPaths;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.InitBinder;
import org.springframework.web.server.ServerWebExchange;

/** Finds the reason for the line of one WebFlux request, from its headers and from the attributes that WebFlux leaves on it. */
record ReactiveReasons(WebRequestWork work, ServerHttpRequest request, ServerHttpResponse response, int status) {
    private static final String BINDERS = Binders.class.getName();

    /** Where the error handler of Spring Boot 4 and of Spring Boot 3 keeps a failure, which it logs if the status is 500. */
    private static final List<String> BOOTS_ERROR = List.of(
            "org.springframework.boot.webflux.error.DefaultErrorAttributes.ERROR",
            "org.springframework.boot.web.reactive.error.DefaultErrorAttributes.ERROR");

    /** Keeps each binder, which has the input's errors whichever code has dealt with them. It handles no exception. */
    @ControllerAdvice
    static final class Advice {
        @InitBinder
        void keep(WebDataBinder binder, ServerWebExchange exchange) {
            if (exchange.getAttributes().computeIfAbsent(BINDERS, name -> new Binders()) instanceof Binders binders) {
                binders.keep(binder);
            }
        }
    }

    /** The failure is the one that has reached WebFlux's last exception handlers. One that an {@code @ExceptionHandler} has handled is not known. */
    Explanation explain(@Nullable Object handler, @Nullable Object failure, HiddenKeys hiddenKeys) {
        Map<String, String> headers = HeaderValues.ofRequest(request.getHeaders());
        Exchange exchange = new Exchange(
                request.getMethod().name(), headers, status, HeaderValues.ofResponse(response.getHeaders()));
        Supplier<RequestSecrets> secrets = SingletonSupplier.of(
                () -> new RequestSecrets(hiddenKeys, request.getURI().getRawQuery(), headers, null))::obtain;
        Reason counts = work.summary(/* partial= */ true);
        boolean handlerRan = request.getAttributes().containsKey(BINDERS);
        return Explanation.of(exchange, secrets, handlerRan, () -> whatWentWrong(exchange, handler, failure, secrets))
                .withCounts(counts, secrets);
    }

    private Reason whatWentWrong(
            Exchange exchange, @Nullable Object handler, @Nullable Object failure, Supplier<RequestSecrets> secrets) {
        if (status == 404 && nothingMatches(handler, failure)) {
            return isToMainServer()
                    ? new MappedPaths(work.server.beans())
                            .whyNotFound(
                                    request.getPath().pathWithinApplication().value())
                    : ExceptionReason.NOTHING_MATCHES;
        }
        if (failure instanceof Throwable thrown) {
            boolean logged = status == 500 && BOOTS_ERROR.stream().anyMatch(request.getAttributes()::containsKey);
            return logged ? Reason.NONE : ExceptionReason.of(thrown, status, work.loggedFailures(), secrets.get());
        }
        return request.getAttributes().get(BINDERS) instanceof Binders binders
                ? binders.reason(exchange, secrets)
                : Reason.NONE;
    }

    /**
     * Whether a 404 is WebFlux's own, and not that of a controller or a filter. An exception handler, as that for problem
     * details, may have taken the failure of the handler for static resources.
     */
    private static boolean nothingMatches(@Nullable Object handler, @Nullable Object failure) {
        return failure == null
                ? WebRequestWork.servesResources(handler)
                : ExceptionReason.isForLackOfAHandler(failure)
                        && (handler == null || WebRequestWork.servesResources(handler));
    }

    /** Actuator's separate server inherits the decorator that makes these lines, but has mappings of its own. */
    private boolean isToMainServer() {
        InetSocketAddress address = request.getLocalAddress();
        return address != null && work.server.listensOn(address.getPort());
    }
}
