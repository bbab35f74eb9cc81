package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.reason.TraceIds;
import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.autoconfigure.internal.observe.waits.Watch;
import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.RequestLine;
import dev.ansigate.logformat.internal.notice.WorkLine;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.HandlerMethod;

/** A request of Spring MVC or WebFlux, which becomes a line when it ends. */
public abstract class WebRequestWork extends UnitOfWork implements WatchedWork {
    /** The attribute under which a request holds this object. */
    public static final String ATTRIBUTE = UnitOfWork.class.getName();

    private static final Set<String> RESOURCE_HANDLERS = Set.of(
            "org.springframework.web.servlet.resource.ResourceHttpRequestHandler",
            "org.springframework.web.servlet.function.ResourceHandlerFunction",
            "org.springframework.web.reactive.resource.ResourceWebHandler",
            "org.springframework.web.reactive.function.server.ResourceHandlerFunction");

    /** Chrome asks every server on localhost for a file in this folder while its developer tools are open. */
    private static final String CHROME_DEVTOOLS_PROBE = "/.well-known/appspecific/";

    private static final Pattern ACTUATOR_ENDPOINT = Pattern.compile("Actuator web endpoint '(\\w+).*'");

    final ObservedServer server;
    private final boolean serverWasRunning;
    private final AtomicBoolean published = new AtomicBoolean();
    private final String method;
    private final String path;
    private volatile @Nullable Watch watch;

    WebRequestWork(String method, String path, ObservedServer server) {
        this.server = server;
        this.serverWasRunning = server.isRunning();
        this.method = method;
        this.path = path;
    }

    /** Returns the request's attribute for the best matching handler, as far as it is known. Any thread may ask. */
    abstract @Nullable Object handler();

    /** Whether the handling is known to have thrown, even if an error handler has answered with a success. Any thread may ask. */
    abstract boolean hasFailed();

    /** Returns the status if it has been sent, and otherwise {@link RequestLine#NO_STATUS}. Any thread may ask. */
    abstract int sentStatus();

    /** Whether the client has asked for a stream of events, whose first may be long in coming. */
    abstract boolean expectsEvents();

    final void watchWith(StackSampler sampler) {
        watch = sampler.watch(this);
    }

    @Override
    public final Kind kind() {
        return Kind.REQUEST;
    }

    @Override
    public final String method() {
        return method;
    }

    @Override
    public final String name() {
        return path;
    }

    @Override
    public final String handlerName() {
        Object handler = handler();
        String name = handler == null ? "" : nameOf(handler);
        return name.isEmpty() ? route() : name;
    }

    /** Returns the pattern that the path has matched, which tells lambdas apart, or an empty string. Any thread may ask. */
    String route() {
        return "";
    }

    @Override
    public final boolean isMeantToLast() {
        return sentStatus() != RequestLine.NO_STATUS || (thread() == null && (expectsEvents() || sendsEvents()));
    }

    /** A client such as curl accepts any type, so only the handler's declaration tells of its events. */
    private boolean sendsEvents() {
        if (!(handler() instanceof HandlerMethod handler)) {
            return false;
        }
        RequestMapping mapping = handler.getMethodAnnotation(RequestMapping.class);
        String returned = handler.getMethod().getGenericReturnType().getTypeName();
        return returned.contains(".SseEmitter")
                || returned.contains(".ServerSentEvent")
                || (mapping != null && String.join(",", mapping.produces()).contains("text/event-stream"));
    }

    /** Ends the request, and queues its line. Only the first call counts, since a server may report an end more than once. */
    final void publish(Function<HiddenKeys, @Nullable WorkLine> line) {
        if (!published.getAndSet(true)) {
            server.ended(this);
            Watch watched = watch;
            if (watched != null) {
                watched.end();
            }
            server.lines().publish(line::apply);
        }
    }

    final void cutOff() {
        publish(hiddenKeys -> end(sentStatus(), Ending.SHUTDOWN, null));
    }

    /** Returns the line, with its reason, for a response that has arrived whole. A failure in finding the reason costs only the reason. */
    @Nullable
    WorkLine complete(int status, @Nullable Object observation, Supplier<Explanation> explainer) {
        WorkLine line = end(status, Ending.COMPLETE, observation);
        if (line == null) {
            return null;
        }
        try {
            Explanation explanation = explainer.get();
            return line.with(
                    explanation.handlerRan() ? line.handler() : "",
                    line.reason().and(explanation.reason()));
        } catch (RuntimeException | Error e) {
            ObserverProblems.report(e);
            return line;
        }
    }

    /** Whether the server has been stopped since the request began, which closes the request's connection. */
    boolean isCutOffByShutdown() {
        return serverWasRunning && !server.isRunning();
    }

    /**
     * Returns the line of the request, which has ended. It returns null for a static resource or a health check that has succeeded.
     *
     * @param observation the request's attribute for the observation context, which keeps the span after its scope has closed
     */
    @Nullable
    WorkLine end(int status, Ending ending, @Nullable Object observation) {
        Object handler = handler();
        String endpoint = actuatorEndpointOf(handler);
        // An error page may answer a missing resource with 200, as for a single-page application.
        boolean missingResource = ending == Ending.COMPLETE && hasFailed();
        boolean routine = "health".equals(endpoint) || (servesResources(handler) && !missingResource);
        boolean browsersProbe = path.startsWith(CHROME_DEVTOOLS_PROBE) && !(handler instanceof HandlerMethod);
        if (browsersProbe || (routine && status < 400 && ending != Ending.BROKEN_OFF)) {
            return null;
        }
        Duration took = elapsed();
        Watch watched = watch;
        return RequestLine.of(
                System.currentTimeMillis(),
                status,
                TraceIds.of(observation),
                Thread.currentThread().getName(),
                method,
                path,
                took,
                endpoint != null ? ("Actuator " + endpoint).strip() : handler == null ? "" : nameOf(handler),
                Reason.of(ending.remark).and(watched == null ? Reason.NONE : watched.slowRow(took)));
    }

    static boolean servesResources(@Nullable Object handler) {
        return handler != null && RESOURCE_HANDLERS.contains(handler.getClass().getName());
    }

    /** Returns the id of the Actuator endpoint, an empty string for Actuator's other pages, and null for any other handler. */
    private static @Nullable String actuatorEndpointOf(@Nullable Object handler) {
        if (handler instanceof HandlerMethod method
                && method.getBeanType().getName().startsWith("org.springframework.boot.")
                && method.getBeanType().getName().contains(".actuate.")) {
            // One class of Boot's serves all endpoints, and only its toString tells them apart.
            Matcher endpoint = ACTUATOR_ENDPOINT.matcher(method.getBean().toString());
            return endpoint.matches() ? endpoint.group(1) : "";
        }
        return null;
    }

    /** Returns an empty string for a lambda, and for Spring's own handlers of resources and views. */
    private static String nameOf(Object handler) {
        if (handler instanceof HandlerMethod method) {

            return method.getBeanType().getSimpleName() + "."
                    + method.getMethod().getName();
        }
        Class<?> type = ClassUtils.getUserClass(handler);
        return type.isSynthetic() || type.getName().startsWith("org.springframework.") ? "" : type.getSimpleName();
    }
}
