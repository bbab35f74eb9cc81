package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.Binders;
import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.Exchange;
import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.autoconfigure.internal.observe.reason.SecurityReason;
import dev.ansigate.autoconfigure.internal.observe.reason.ServletPaths;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.UnitOfWork;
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

    /** Tomcat 10 has this attribute if it has dropped parameters, as of an upload that is too large. A valid CSRF token may be among them. */
    private static final String PARAMETERS_DROPPED = "org.apache.catalina.parameter_parse_failed";

    /** A request has this attribute while it is inside Spring Security's filters. */
    private static final String INSIDE_SECURITY_FILTERS = "org.springframework.security.web.FilterChainProxy.APPLIED";

    private static final Set<Integer> REFUSALS = Set.of(302, 401, 403, 429);
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "TRACE", "OPTIONS");

    /** Where Spring Boot 4, Spring Boot 3 and Spring MVC leave an exception of a handler. */
    private static final Set<String> EXCEPTION_ATTRIBUTES = Set.of(
            "org.springframework.boot.webmvc.error.DefaultErrorAttributes.ERROR",
            "org.springframework.boot.web.servlet.error.DefaultErrorAttributes.ERROR",
            "org.springframework.web.servlet.DispatcherServlet.EXCEPTION");

    final Binders binders = new Binders();

    /** It may be asked only during a dispatch. */
    private final HttpServletRequest request;

    private final ObservedServer server;
    private final UnitOfWork work;
    private final FilterTrail trail = new FilterTrail();
    private final SecurityRefusals refusals;

    // Jetty has recycled the request by the time of its line.
    private final String method;
    private final @Nullable String query;
    private final @Nullable Map<String, String> headers;

    private @Nullable Throwable exception;
    private @Nullable Reason notFound;
    private @Nullable String user;
    private boolean forwardedToDeniedPage;
    private boolean pastCors = true;
    private boolean hasHandler;

    /** The status at the end of the first dispatch, or 0 until then. */
    private int firstStatus;

    ServletReasonCollector(HttpServletRequest request, ObservedServer server, UnitOfWork work) {
        this.request = request;
        this.server = server;
        this.work = work;
        this.refusals = new SecurityRefusals(server.beans());
        this.method = request.getMethod();
        this.query = request.getQueryString();
        this.headers = headersOf(request);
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
        if (trail.attributeAdded(name, value) && firstStatus == 0) {
            refusals.recordFurtherFilter();
        }
        if (value instanceof Throwable failure && name.equals(DENIED_PAGE_EXCEPTION)) {
            forwardedToDeniedPage = true;
            refusals.recordDeniedPage(failure);
        } else if (value instanceof Throwable failure && exception == null && EXCEPTION_ATTRIBUTES.contains(name)) {
            exception = failure;
            if (ExceptionReason.isForLackOfAHandler(failure)) {
                notFound = ServletPaths.whyNotFound(request);
            } else {
                recordFailure(failure);
            }
        }
    }

    /** Spring MVC publishes this event inside Spring Security's filters too. An application may have switched it off. */
    void recordHandling(ServletRequestHandledEvent event) {
        user = event.getUserName() != null ? event.getUserName() : user;
        Throwable failure = event.getFailureCause();
        if (failure != null && !ExceptionReason.isForLackOfAHandler(failure)) {
            recordFailure(failure);
        }
    }

    private void recordFailure(Throwable failure) {
        if (HAS_SECURITY) {
            boolean insideSecurityFilters = request.getAttribute(INSIDE_SECURITY_FILTERS) != null;
            user = user == null && insideSecurityFilters ? SecurityReason.userName(server.beans()) : user;
            refusals.recordFailure(failure, insideSecurityFilters);
        }
    }

    void recordSecurityEvent(ApplicationEvent event) {
        String loggedIn = SecurityReason.userNameOf(event);
        if (loggedIn != null) {
            user = loggedIn;
            refusals.recordSuccessfulLogin();
        } else {
            refusals.recordEvent(event);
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
        if (firstStatus != 0) {
            return;
        }
        firstStatus = status;
        this.hasHandler = hasHandler;
        if (status == 403) {
            pastCors = trail.isPastCors(hasHandler);
            if (!SAFE_METHODS.contains(method)
                    && trail.endsAtTheCsrfCheck()
                    && request.getAttribute(PARAMETERS_DROPPED) == null) {
                refusals.suspectCsrf();
            }
        }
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
        Explanation explanation =
                Explanation.of(exchange, secrets, pastCors, () -> whatWentWrong(exchange, outcome.threw(), secrets));
        return (isRefusedByAnInterceptor(outcome) ? explanation.withoutHandler() : explanation)
                .and(whatTheErrorPageDid(exchange, outcome))
                .withCounts(counts, secrets);
    }

    /** Other statuses are left alone, since a library's own handler mapping does not mark the start of its handlers. */
    private boolean isRefusedByAnInterceptor(Outcome outcome) {
        return hasHandler
                && !trail.hasHandlerStarted()
                && exception == null
                && !outcome.threw()
                && REFUSALS.contains(firstStatus);
    }

    /** An error page that needs a login answers in place of the real error, which no other reason would explain. */
    private Reason whatTheErrorPageDid(Exchange exchange, Outcome outcome) {
        int status = exchange.status();
        boolean changed = !outcome.async()
                && (outcome.threw() || (firstStatus >= 400 && firstStatus != status))
                && (status == 401 || status == 403 || exchange.isRedirect());
        return changed
                ? Reason.of(
                        "the error page turned " + (outcome.threw() ? "a failure" : firstStatus) + " into " + status)
                : Reason.NONE;
    }

    private Reason whatWentWrong(Exchange exchange, boolean threw, Supplier<RequestSecrets> secrets) {
        String refusal = refusals.explain(exchange.status(), hasHandler, exception);
        if (refusal != null) {
            return Reason.of(refusal);
        }
        if (exception == null) {
            return binders.reason(exchange, secrets);
        }
        if (threw) {
            return Reason.NONE; // The server logs an exception that nothing has handled.
        }
        return notFound != null
                ? notFound
                : ExceptionReason.of(exception, exchange.status(), work.loggedFailures(), secrets.get());
    }
}
