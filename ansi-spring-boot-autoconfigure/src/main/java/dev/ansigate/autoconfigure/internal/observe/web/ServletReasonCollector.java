package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.Binders;
import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Exchange;
import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.autoconfigure.internal.observe.reason.SecurityReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Throwables;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEvent;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.support.ServletRequestHandledEvent;

/**
 * Collects what Spring MVC and Spring Security report about one request, and finds the reason for its line. The request's dispatches
 * may run on different threads, but one after the other.
 */
final class ServletReasonCollector {
    static final boolean HAS_SECURITY = ClassUtils.isPresent(
            "org.springframework.security.core.Authentication", ServletReasonCollector.class.getClassLoader());

    /** Where Spring Security leaves its exception before it forwards to an {@code accessDeniedPage}. */
    private static final String DENIED_PAGE_EXCEPTION = "SPRING_SECURITY_403_EXCEPTION";

    private static final Set<String> CSRF_EXCEPTION = Set.of("org.springframework.security.web.csrf.CsrfException");
    private static final String BAD_CSRF_TOKEN = "a missing or stale CSRF token";
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "TRACE", "OPTIONS");

    /** Where Spring Boot 4, Spring Boot 3 and Spring MVC leave an exception of a handler. */
    private static final Set<String> EXCEPTION_ATTRIBUTES = Set.of(
            "org.springframework.boot.webmvc.error.DefaultErrorAttributes.ERROR",
            "org.springframework.boot.web.servlet.error.DefaultErrorAttributes.ERROR",
            "org.springframework.web.servlet.DispatcherServlet.EXCEPTION");

    final Binders binders = new Binders();

    private final ObservedServer server;
    private final UnitOfWork work;
    private final FilterTrail trail = new FilterTrail();

    // Jetty has recycled the request by the time of its line.
    private final String method;
    private final String pathWithinServlet;
    private final @Nullable String query;
    private final @Nullable Map<String, String> headers;

    private @Nullable Throwable exception;
    private @Nullable String failedLogin;
    private @Nullable String denial;
    private @Nullable String user;
    private boolean forwardedToDeniedPage;
    private boolean pastCors = true;
    private boolean dispatching = true;

    ServletReasonCollector(HttpServletRequest request, ObservedServer server, UnitOfWork work) {
        this.server = server;
        this.work = work;
        this.method = request.getMethod();
        this.pathWithinServlet = pathWithinServlet(request);
        this.query = request.getQueryString();
        this.headers = headersOf(request);
    }

    private static String pathWithinServlet(HttpServletRequest request) {
        String prefix = request.getContextPath() + (request.getPathInfo() == null ? "" : request.getServletPath());
        return request.getRequestURI().startsWith(prefix)
                ? request.getRequestURI().substring(prefix.length())
                : "";
    }

    /** Returns null if the container keeps the headers back, as the servlet API allows, or if a wrapper of the request fails. */
    private static @Nullable Map<String, String> headersOf(HttpServletRequest request) {
        Map<String, String> copy = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        try {
            for (String name : Collections.list(request.getHeaderNames())) {
                copy.put(name, String.join(";", Collections.list(request.getHeaders(name))));
            }
            return copy;
        } catch (RuntimeException unreadable) {
            ObserverProblems.report(unreadable);
            return null;
        }
    }

    /** Returns the collector of the request that this thread is working on, or null. */
    static @Nullable ServletReasonCollector current() {
        return UnitOfWork.current() instanceof ServletExchange exchange ? exchange.collector : null;
    }

    /** It is called on the thread that sets the attribute, and so inside Spring Security's filters, where the user is known. */
    void recordAttribute(String name, Object value) {
        trail.attributeAdded(name, value);
        if (value instanceof Throwable failure && name.equals(DENIED_PAGE_EXCEPTION)) {
            forwardedToDeniedPage = true;
            denial = Throwables.isAnyOf(failure, CSRF_EXCEPTION) ? BAD_CSRF_TOKEN : denial;
        } else if (value instanceof Throwable failure && exception == null && EXCEPTION_ATTRIBUTES.contains(name)) {
            exception = failure;
            recordFailure(failure);
        }
    }

    /** Spring MVC publishes this event inside Spring Security's filters too. An application may have switched it off. */
    void recordHandling(ServletRequestHandledEvent event) {
        user = event.getUserName() != null ? event.getUserName() : user;
        if (event.getFailureCause() != null) {
            recordFailure(event.getFailureCause());
        }
    }

    private void recordFailure(Throwable failure) {
        if (HAS_SECURITY) {
            user = user != null ? user : SecurityReason.userName(server.beans());
            denial = denial != null ? denial : SecurityReason.ofException(failure, server.beans());
        }
    }

    void recordSecurityEvent(ApplicationEvent event) {
        String loggedIn = SecurityReason.userNameOf(event);
        String refusal = SecurityReason.ofFailedLogin(event);
        if (loggedIn != null) {
            user = loggedIn;
            failedLogin = null; // One provider may refuse what the next accepts.
        } else if (refusal != null) {
            failedLogin = refusal;
        }
        if (denial == null) {
            denial = SecurityReason.ofDenial(
                    event,
                    denied -> denied instanceof HttpServletRequest dispatch
                            && dispatch.getDispatcherType() != DispatcherType.INCLUDE
                            && dispatch.getDispatcherType() != DispatcherType.ERROR,
                    server.beans());
        }
    }

    String acceptHeader() {
        return headers == null ? "" : headers.getOrDefault("Accept", "");
    }

    /** Returns the exception that a handler has thrown, if Spring MVC has kept it. */
    @Nullable
    Throwable exception() {
        return exception;
    }

    /** Whether a handler that Spring MVC chooses from now on only shows the page for denied requests. */
    boolean isForwardedToDeniedPage() {
        return forwardedToDeniedPage;
    }

    /** Judges the trail of the first dispatch. The dispatch to an error page passes the filters again. */
    void dispatchEnded(int status, boolean hasHandler) {
        if (dispatching && status == 403) {
            pastCors = trail.isPastCors(hasHandler);
            // Spring Security publishes nothing about a CSRF token, so these are only signs.
            if (denial == null && !SAFE_METHODS.contains(method) && trail.endsAtTheCsrfCheck()) {
                denial = "probably " + BAD_CSRF_TOKEN;
            }
        }
        dispatching = false;
    }

    /**
     * How the request has ended.
     *
     * @param responseHeaders as for {@link Exchange}
     * @param threw whether an exception has left the filter chain
     */
    record Outcome(int status, UnaryOperator<String> responseHeaders, boolean threw, boolean async) {}

    Explanation explain(Outcome outcome, HiddenKeys hiddenKeys) {
        if (headers == null) {
            return Explanation.NONE; // A message could repeat a secret from them.
        }
        Exchange exchange = new Exchange(method, headers, outcome.status(), outcome.responseHeaders());
        Supplier<RequestSecrets> secrets =
                SingletonSupplier.of(() -> new RequestSecrets(hiddenKeys, query, headers, user))::obtain;
        Reason counts = work.summary(outcome.async());
        return Explanation.of(exchange, secrets, pastCors, () -> whatWentWrong(exchange, outcome.threw(), secrets))
                .and(counts.rows().isEmpty() ? counts : counts.map(secrets.get()::withoutValues));
    }

    private Reason whatWentWrong(Exchange exchange, boolean threw, Supplier<RequestSecrets> secrets) {
        String refusal = failedLogin != null && exchange.status() >= 300 ? failedLogin : denial;
        if (refusal != null) {
            return Reason.of(refusal);
        }
        if (exception == null) {
            return binders.reason(exchange, secrets);
        }
        if (threw) {
            return Reason.NONE; // The server logs an exception that nothing has handled.
        }
        Reason reason = ExceptionReason.of(exception, exchange.status(), work.loggedFailures(), secrets.get());
        return reason.equals(ExceptionReason.NOTHING_MATCHES) ? server.whyNotFound(pathWithinServlet, reason) : reason;
    }
}
