package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.logformat.internal.notice.RequestLine;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.converter.HttpMessageNotWritableException;
import org.springframework.web.filter.ServerHttpObservationFilter;

/**
 * One request of a servlet application, from its first filter to its line. The filter returns before an error page or
 * asynchronous work has settled the status, so the line is printed by whichever listener the server calls last.
 */
final class ServletExchange extends WebRequestWork implements AsyncListener {
    private static final String HANDLER = "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";

    final ServletReasonCollector collector;

    private final HttpServletRequest request;
    private final HttpServletResponse response;

    private final boolean completedByJetty;

    private volatile @Nullable Object handler;
    private volatile @Nullable Object observation;
    private volatile @Nullable Throwable failure;
    private volatile boolean async;
    private volatile boolean connectionLost;
    private volatile boolean threw;

    /** The status that had been sent when a dispatch failed, which Tomcat then overwrites; else 0. */
    private volatile int statusBeforeFailure;

    ServletExchange(HttpServletRequest request, HttpServletResponse response, ObservedServer server) {
        super(request.getMethod(), request.getRequestURI(), server);
        this.collector = new ServletReasonCollector(request, server, this);
        this.request = request;
        this.response = response;

        this.completedByJetty = request.getClass().getName().startsWith("org.eclipse.jetty.")
                && JettyCompletion.listen(request, response, this::print);
    }

    /** Remembers the request's first handler. A forward and the dispatch to an error page each replace the attribute. */
    void keepHandler() {
        if (handler == null && !collector.isForwardedToDeniedPage()) {
            handler = request.getAttribute(HANDLER);
        }
    }

    @Override
    @Nullable
    Object handler() {
        return handler;
    }

    @Override
    boolean hasFailed() {
        return failure != null;
    }

    @Override
    int sentStatus() {
        try {
            return statusBeforeFailure != 0
                    ? statusBeforeFailure
                    : response.isCommitted() && response.getStatus() < 400
                            ? response.getStatus()
                            : RequestLine.NO_STATUS;
        } catch (RuntimeException recycledMeanwhile) {
            return RequestLine.NO_STATUS;
        }
    }

    @Override
    boolean expectsEvents() {
        return collector.acceptHeader().contains("text/event-stream");
    }

    void dispatchFailed(Throwable thrown) {
        threw = true;
        failure = thrown;
        if (response.isCommitted() && response.getStatus() < 400) {
            statusBeforeFailure = response.getStatus();
        }
    }

    void dispatchEnded() {
        try {
            keepHandler();
            observation = request.getAttribute(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
            Throwable handled = collector.exception();
            failure = failure != null ? failure : handled;
            collector.dispatchEnded(response.getStatus(), handler != null);
            if (!async && request.isAsyncStarted()) {
                request.getAsyncContext().addListener(this);
                async = true;
            }
        } catch (RuntimeException endedMeanwhile) {
            // Another thread has completed the request, so requestDestroyed prints its line.
        }
    }

    void requestDestroyed() {
        if (!async && !completedByJetty) {
            // Tomcat has dealt with an exception by now. A server that has not yet is about to answer with 500.
            boolean errorIsPending = threw
                    && !response.isCommitted()
                    && response.getStatus() < 400
                    && request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) == null;
            print(errorIsPending ? () -> 500 : response::getStatus, this::responseHeader, null);
        }
    }

    @Override
    public void onComplete(AsyncEvent event) {
        if (!completedByJetty) {
            print(response::getStatus, this::responseHeader, null);
        }
    }

    @Override
    public void onStartAsync(AsyncEvent event) {
        event.getAsyncContext().addListener(this); // Each new round of asynchronous work drops the listeners.
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    /** Outside a dispatch a server reads and writes nothing but the client's connection. */
    @Override
    public void onError(AsyncEvent event) {
        if (failure == null && event.getThrowable() instanceof IOException lost) {
            connectionLost = true;
            dispatchFailed(lost);
            // If the write failed before the first dispatch had ended, Tomcat never completes the request.
            if (!completedByJetty) {
                print(() -> response.isCommitted() ? response.getStatus() : RequestLine.NO_STATUS, name -> "", null);
            }
        }
    }

    private String responseHeader(String name) {
        // Tomcat does not keep the content type among the headers.
        return name.equals("Content-Type")
                ? Objects.toString(response.getContentType(), "")
                : String.join(", ", response.getHeaders(name));
    }

    private void print(IntSupplier finalStatus, UnaryOperator<String> headers, @Nullable Throwable serversFailure) {
        publish(hiddenKeys -> {
            int status = statusBeforeFailure != 0 ? statusBeforeFailure : finalStatus.getAsInt();
            if (isCutOffByShutdown()) {
                return end(statusBeforeFailure != 0 ? status : RequestLine.NO_STATUS, Ending.SHUTDOWN, observation);
            }
            boolean brokenOff =
                    statusBeforeFailure != 0 || (status < 400 && failure instanceof HttpMessageNotWritableException);
            if (connectionLost || Ending.isDisconnect(failure) || (!brokenOff && Ending.isDisconnect(serversFailure))) {
                // An error status is the server's answer to the lost connection, and has reached nobody.
                return end(status < 400 ? status : RequestLine.NO_STATUS, Ending.CLIENT_LEFT, observation);
            }
            return brokenOff
                    ? end(status, Ending.BROKEN_OFF, observation)
                    : complete(
                            status,
                            observation,
                            () -> collector.explain(
                                    new ServletReasonCollector.Outcome(status, headers, threw, async), hiddenKeys));
        });
    }
}
