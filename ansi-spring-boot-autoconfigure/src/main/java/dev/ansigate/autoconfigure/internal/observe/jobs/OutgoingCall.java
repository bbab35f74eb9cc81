package dev.ansigate.autoconfigure.internal.observe.jobs;

import dev.ansigate.logformat.internal.work.UncountedCalls;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import io.micrometer.observation.Observation;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.client.ClientHttpRequest;
import org.springframework.http.client.ClientHttpResponse;
import org.springframework.http.client.observation.ClientRequestObservationContext;
import org.springframework.web.reactive.function.client.ClientRequest;
import org.springframework.web.reactive.function.client.ClientResponse;

/**
 * A call through {@code RestClient}, {@code RestTemplate} or {@code WebClient}. Of its address only the host and port are
 * kept, since the path, query and user of another service often hold tokens.
 */
record OutgoingCall(UnitOfWork unit, String target, long startNanos) {
    private static final String WEB_CLIENT =
            "org.springframework.web.reactive.function.client.ClientRequestObservationContext";
    private static final String BLOCKING_CLIENT =
            "org.springframework.http.client.observation.ClientRequestObservationContext";

    /** It goes by name, since an application may have neither client. */
    static boolean isCall(Observation.Context context) {
        return isOfWebClient(context) || context.getClass().getName().equals(BLOCKING_CLIENT);
    }

    private static boolean isOfWebClient(Observation.Context context) {
        return context.getClass().getName().equals(WEB_CLIENT);
    }

    /** Counts the call for the unit. Call it on the thread that starts the call. */
    static OutgoingCall start(Observation.Context context, UnitOfWork unit, UncountedCalls uncounted) {
        String target = isOfWebClient(context) ? Reactive.targetOf(context) : Blocking.targetOf(context);
        unit.calls().started(target, uncounted);
        return new OutgoingCall(unit, target, System.nanoTime());
    }

    void stop(Observation.Context context) {
        int status = isOfWebClient(context) ? Reactive.statusOf(context) : Blocking.statusOf(context);
        // WebClient stops its observation when the headers have come.
        unit.calls()
                .ended(
                        target,
                        Duration.ofNanos(System.nanoTime() - startNanos),
                        isOfWebClient(context),
                        failureOf(context, status));
    }

    private static @Nullable String failureOf(Observation.Context context, int status) {
        Throwable error = context.getError();
        if (status >= 400) {
            return Integer.toString(status);
        }
        if (error != null) {
            return nameOf(error);
        }
        // Reactor's timeout cancels a call, so its exception never reaches the observation.
        return status == 0 && isOfWebClient(context) && Reactive.isCancelled(context) ? "cancelled" : null;
    }

    /** The clients, and Reactor where one of them blocks, wrap an I/O error in an exception whose cause says what has happened. */
    private static String nameOf(Throwable error) {
        boolean wrapper = error.getClass()
                .getSimpleName()
                .matches("ResourceAccessException|WebClientRequestException|ReactiveException");
        Class<?> type = (wrapper && error.getCause() != null ? error.getCause() : error).getClass();
        // Netty throws subclasses of its own, such as AbstractChannel.AnnotatedConnectException.
        while (type.getEnclosingClass() != null && type.getName().startsWith("io.netty.")) {
            type = type.getSuperclass();
        }
        return type.getSimpleName();
    }

    private static String describe(String method, URI address) {
        // For a host name with an underscore, URI knows only the authority.
        String authority = Objects.toString(address.getRawAuthority(), "");
        return (method + " " + authority.substring(authority.lastIndexOf('@') + 1)).strip();
    }

    /** A class of its own, which is loaded only if Spring Web is there. */
    private static final class Blocking {
        static String targetOf(Observation.Context context) {
            ClientHttpRequest request = ((ClientRequestObservationContext) context).getCarrier();
            return request == null ? "" : describe(request.getMethod().name(), request.getURI());
        }

        static int statusOf(Observation.Context context) {
            ClientHttpResponse response = ((ClientRequestObservationContext) context).getResponse();
            try {
                return response == null ? 0 : response.getStatusCode().value();
            } catch (IOException noStatusCame) {
                return 0;
            }
        }
    }

    /** A class of its own, which is loaded only if WebFlux is there. */
    private static final class Reactive {
        static String targetOf(Observation.Context context) {
            ClientRequest request = of(context).getRequest();
            return request == null ? "" : describe(request.method().name(), request.url());
        }

        static int statusOf(Observation.Context context) {
            ClientResponse response = of(context).getResponse();
            return response == null ? 0 : response.statusCode().value();
        }

        static boolean isCancelled(Observation.Context context) {
            return of(context).isAborted();
        }

        private static org.springframework.web.reactive.function.client.ClientRequestObservationContext of(
                Observation.Context context) {
            return (org.springframework.web.reactive.function.client.ClientRequestObservationContext) context;
        }
    }
}
