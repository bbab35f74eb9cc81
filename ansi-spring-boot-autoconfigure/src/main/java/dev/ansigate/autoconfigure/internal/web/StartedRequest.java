package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.logformat.internal.compact.Reason;
import dev.ansigate.logformat.internal.compact.RequestLine;
import io.micrometer.observation.Observation;
import io.micrometer.tracing.Span;
import io.micrometer.tracing.handler.TracingObservationHandler.TracingContext;
import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.method.HandlerMethod;

/** A request of Spring MVC or WebFlux, which becomes a line when it ends. */
record StartedRequest(String method, String path, long startNanos) {
    private static final boolean HAS_TRACING =
            ClassUtils.isPresent("io.micrometer.tracing.Span", StartedRequest.class.getClassLoader());

    private static final Set<String> RESOURCE_HANDLERS = Set.of(
            "org.springframework.web.servlet.resource.ResourceHttpRequestHandler",
            "org.springframework.web.servlet.function.ResourceHandlerFunction",
            "org.springframework.web.reactive.resource.ResourceWebHandler",
            "org.springframework.web.reactive.function.server.ResourceHandlerFunction");

    private static final Pattern ACTUATOR_ENDPOINT = Pattern.compile("Actuator web endpoint '(\\w+).*'");

    /** As {@link #end}, for a response that has arrived whole. A failure in finding the reason costs only the reason. */
    @Nullable
    RequestLine complete(int status, @Nullable Object handler, @Nullable Object observation, Supplier<Reason> reason) {
        RequestLine line = end(status, Ending.COMPLETE, handler, observation);
        try {
            return line == null ? null : line.with(reason.get());
        } catch (RuntimeException | Error e) {
            Notices.reportLostReason(e);
            return line;
        }
    }

    /**
     * Null for a static resource or a health check that has succeeded.
     *
     * @param handler the request's attribute for the best matching handler
     * @param observation its attribute for the observation context, which keeps the span after its scope has closed
     */
    @Nullable
    RequestLine end(int status, Ending ending, @Nullable Object handler, @Nullable Object observation) {
        String name = handler == null ? "" : nameOf(handler);
        boolean routine = name.equals("Actuator health")
                || (handler != null
                        && RESOURCE_HANDLERS.contains(handler.getClass().getName()));
        if (routine && status < 400 && ending != Ending.BROKEN_OFF) {
            return null;
        }
        return new RequestLine(
                System.currentTimeMillis(),
                status,
                HAS_TRACING ? Tracing.traceIdOf(observation) : null,
                Thread.currentThread().getName(),
                method,
                path,
                Duration.ofNanos(System.nanoTime() - startNanos),
                name,
                Reason.of(ending.remark));
    }

    /** Empty for a lambda, and for Spring's own handlers of resources and views. */
    private static String nameOf(Object handler) {
        if (handler instanceof HandlerMethod method) {
            String type = method.getBeanType().getName();
            if (type.startsWith("org.springframework.boot.") && type.contains(".actuate.")) {
                // One class of Boot's serves all endpoints, and only its toString tells them apart.
                Matcher endpoint = ACTUATOR_ENDPOINT.matcher(method.getBean().toString());
                return endpoint.matches() ? "Actuator " + endpoint.group(1) : "Actuator";
            }
            return method.getBeanType().getSimpleName() + "."
                    + method.getMethod().getName();
        }
        Class<?> type = ClassUtils.getUserClass(handler);
        return type.isSynthetic() || type.getName().startsWith("org.springframework.") ? "" : type.getSimpleName();
    }

    /** A class of its own, which is loaded only if Micrometer Tracing is there. */
    private static final class Tracing {
        static @Nullable String traceIdOf(@Nullable Object observation) {
            TracingContext tracing =
                    observation instanceof Observation.Context context ? context.get(TracingContext.class) : null;
            Span span = tracing == null ? null : tracing.getSpan();
            String id = span == null ? null : span.context().traceId();
            // A tracer that does nothing gives an empty id, or zeros.
            return id == null || id.chars().allMatch(c -> c == '0') ? null : id;
        }
    }
}
