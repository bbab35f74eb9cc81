package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ExceptionReason;
import dev.ansigate.autoconfigure.internal.observe.reason.InvalidInput;
import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.reason.Redirect;
import dev.ansigate.autoconfigure.internal.observe.reason.RequestSecrets;
import dev.ansigate.autoconfigure.internal.observe.reason.SecurityReason;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.LoggedFailures;
import dev.ansigate.logformat.internal.work.StatementCounts;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEvent;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.support.ServletRequestHandledEvent;

/**
 * Collects what Spring MVC and Spring Security report about one request, and finds the reason for its line. The request's dispatches
 * may run on different threads, but one after the other.
 */
final class ServletReasonCollector {

    static final boolean HAS_SECURITY = ClassUtils.isPresent(
            "org.springframework.security.core.Authentication", ServletReasonCollector.class.getClassLoader());

    private static final String CSRF_FILTER_RAN = "org.springframework.security.web.csrf.DeferredCsrfToken";
    private static final Set<String> SAFE_METHODS = Set.of("GET", "HEAD", "TRACE", "OPTIONS");
    private static final int MOST_BINDERS = 64;

    /** Where Spring Boot 4, Spring Boot 3 and Spring MVC leave an exception of a handler. */
    private static final List<String> EXCEPTION_ATTRIBUTES = List.of(
            "org.springframework.boot.webmvc.error.DefaultErrorAttributes.ERROR",
            "org.springframework.boot.web.servlet.error.DefaultErrorAttributes.ERROR",
            "org.springframework.web.servlet.DispatcherServlet.EXCEPTION");

    private final HttpServletRequest request;
    private final StatementCounts statements;
    private final LoggedFailures log;
    private final List<WebDataBinder> binders = new ArrayList<>();

    // Jetty has recycled the request by the time of its line.
    private final @Nullable String query;
    private final @Nullable Map<String, String> headers;

    private @Nullable Throwable exception;
    private @Nullable String failedLogin;
    private @Nullable String denial;
    private @Nullable String user;
    private boolean refusedBeforeAnyHandler;

    ServletReasonCollector(HttpServletRequest request, StatementCounts statements, LoggedFailures log) {
        this.statements = statements;
        this.log = log;
        this.request = request;
        this.query = request.getQueryString();
        this.headers = headersOf(request);
    }

    /** Null if the container keeps them back, as the servlet API allows, or a wrapper of the request fails. */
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

    void keep(WebDataBinder binder) {
        if (binders.size() < MOST_BINDERS) {
            binders.add(binder);
        }
    }

    /** Spring MVC publishes its event inside Spring Security's filters, where the user is still known. */
    void recordHandling(ServletRequestHandledEvent event) {
        Throwable failure = event.getFailureCause() != null ? event.getFailureCause() : exception();
        user = event.getUserName() != null ? event.getUserName() : user;
        if (failure != null && HAS_SECURITY) {
            user = user != null ? user : SecurityReason.userName();
            denial = denial != null ? denial : SecurityReason.ofException(failure);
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
                            && dispatch.getDispatcherType() != DispatcherType.ERROR);
        }
    }

    /** The exception that a handler has thrown, if Spring MVC has kept it. */
    @Nullable
    Throwable exception() {
        for (String name : EXCEPTION_ATTRIBUTES) {
            if (exception == null && request.getAttribute(name) instanceof Throwable kept) {
                exception = kept;
            }
        }
        return exception;
    }

    /** Spring Security publishes nothing about a CSRF token, so these are only signs. */
    void dispatchEnded(int status, boolean hasHandler) {
        refusedBeforeAnyHandler = status == 403
                && !hasHandler
                && !SAFE_METHODS.contains(request.getMethod())
                && request.getAttribute(CSRF_FILTER_RAN) != null;
    }

    /** How the request has ended. */
    record Outcome(int status, @Nullable String location, boolean threw, boolean async) {}

    /** @param denialsArePublished false if the application has a publisher of its own, which may keep them to itself */
    Reason reason(Outcome outcome, HiddenKeys hiddenKeys, boolean denialsArePublished) {
        if (headers == null) {
            return Reason.NONE; // A message could repeat a secret from them.
        }
        Reason queries = statements.summary(outcome.async());
        Supplier<RequestSecrets> brought = () -> new RequestSecrets(hiddenKeys, query, headers, user);
        Reason redirect = Redirect.of(outcome.status(), outcome.location(), headers.get("Host"), brought);
        String refusal = failedLogin != null && outcome.status() >= 300 ? failedLogin : denial;
        if (refusal == null && refusedBeforeAnyHandler) {
            refusal = denialsArePublished
                    ? "probably a missing or stale CSRF token"
                    : "probably a missing role or CSRF token";
        }
        List<Errors> rejected = binders.stream()
                .<Errors>map(WebDataBinder::getBindingResult)
                .filter(Errors::hasErrors)
                .toList();
        if (refusal == null
                && exception == null
                && rejected.isEmpty()
                && queries.rows().isEmpty()) {
            return redirect.and(queries);
        }
        RequestSecrets secrets = brought.get();
        Reason why;
        if (refusal != null) {
            why = Reason.of(refusal);
        } else if (exception != null) {
            // The server logs one that nothing has handled.
            why = outcome.threw() ? Reason.NONE : ExceptionReason.of(exception, log, secrets);
        } else {
            boolean isJson = headers.getOrDefault("Content-Type", "").contains("json");
            why = Reason.of(rejected.isEmpty() ? "" : isJson ? "invalid input" : "form rejected");
            for (Errors errors : rejected) {
                why = why.and(InvalidInput.of(errors, secrets));
            }
        }
        return redirect.and(why).and(queries.map(secrets::withoutValues));
    }
}
