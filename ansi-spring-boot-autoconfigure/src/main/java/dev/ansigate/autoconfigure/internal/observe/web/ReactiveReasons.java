package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.Binders;
import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Exchange;
import dev.ansigate.autoconfigure.internal.observe.reason.MappedPaths;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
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
        Map<String, String> headers = joined(request.getHeaders(), ";");
        Map<String, String> sent = joined(response.getHeaders(), ", ");
        Exchange exchange =
                new Exchange(request.getMethod().name(), headers, status, name -> sent.getOrDefault(name, ""));
        Supplier<RequestSecrets> secrets = SingletonSupplier.of(
                () -> new RequestSecrets(hiddenKeys, request.getURI().getRawQuery(), headers, null))::obtain;
        Reason counts = work.summary(/* partial= */ true);
        boolean handlerRan = request.getAttributes().containsKey(BINDERS);
        return Explanation.of(exchange, secrets, handlerRan, () -> whatWentWrong(exchange, handler, failure, secrets))
                .and(counts.rows().isEmpty() ? counts : counts.map(secrets.get()::withoutValues));
    }

    /** The methods that get one header's values have other signatures in Spring 6 than in Spring 7, and {@code forEach} has not. */
    private static Map<String, String> joined(HttpHeaders headers, String separator) {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        headers.forEach((name, values) -> copy.put(name, String.join(separator, values)));
        return copy;
    }

    private Reason whatWentWrong(
            Exchange exchange, @Nullable Object handler, @Nullable Object failure, Supplier<RequestSecrets> secrets) {
        boolean noController = handler == null || WebRequestWork.servesResources(handler);
        if (status == 404
                && noController
                && (failure == null ? handler != null : ExceptionReason.isForLackOfAHandler(failure))) {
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

    /** Actuator's separate server inherits the decorator that makes these lines, but has mappings of its own. */
    private boolean isToMainServer() {
        InetSocketAddress address = request.getLocalAddress();
        return address != null && work.server.listensOn(address.getPort());
    }
}
