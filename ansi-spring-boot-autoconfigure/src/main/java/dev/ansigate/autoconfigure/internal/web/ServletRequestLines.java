package dev.ansigate.autoconfigure.internal.web;

import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.springframework.web.filter.ServerHttpObservationFilter;

/**
 * Prints a line for each request of a servlet application. A filter ahead of Spring Security's sees every request, but
 * returns before an error page or asynchronous work has settled the status, so listeners print the line.
 */
final class ServletRequestLines {
    private static final String HANDLER = "org.springframework.web.servlet.HandlerMapping.bestMatchingHandler";
    private static final String EXCHANGE = Exchange.class.getName();

    private ServletRequestLines() {}

    /** The filter is first only if no other has been added yet. */
    static void addTo(Object servletContext) {
        ServletContext context = (ServletContext) servletContext;
        RequestLineFilter filter = new RequestLineFilter();
        FilterRegistration.Dynamic registration = context.addFilter("ansiRequestLineFilter", filter);
        if (registration != null) {
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(EnumSet.of(DispatcherType.REQUEST), false, "/*");
            context.addListener(filter);
        }
    }

    private static final class RequestLineFilter implements Filter, ServletRequestListener {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            if (!(request instanceof HttpServletRequest http && response instanceof HttpServletResponse answer)) {
                chain.doFilter(request, response);
                return;
            }
            Exchange exchange = new Exchange(http, answer);
            request.setAttribute(EXCHANGE, exchange);
            try {
                chain.doFilter(request, response);
                exchange.threw = false;
            } finally {
                exchange.leaveFilter();
            }
        }

        @Override
        public void requestDestroyed(ServletRequestEvent event) {
            if (event.getServletRequest().getAttribute(EXCHANGE) instanceof Exchange exchange && !exchange.async) {
                exchange.print();
            }
        }
    }

    private static final class Exchange implements AsyncListener {
        private final HttpServletRequest request;
        private final HttpServletResponse response;
        private final StartedRequest started;
        private final AtomicBoolean printed = new AtomicBoolean();
        private volatile @Nullable Object handler;
        private volatile @Nullable Object observation;
        private volatile boolean threw = true;
        private volatile boolean async;

        Exchange(HttpServletRequest request, HttpServletResponse response) {
            this.request = request;
            this.response = response;
            this.started = new StartedRequest(request.getMethod(), request.getRequestURI(), System.nanoTime());
        }

        /** The handler is read now, since the dispatch to an error page replaces it. */
        void leaveFilter() {
            try {
                handler = request.getAttribute(HANDLER);
                observation = request.getAttribute(ServerHttpObservationFilter.CURRENT_OBSERVATION_CONTEXT_ATTRIBUTE);
                if (request.isAsyncStarted()) {
                    request.getAsyncContext().addListener(this);
                    async = true;
                }
            } catch (RuntimeException endedMeanwhile) {
                // Another thread has completed the request, so requestDestroyed prints its line.
            }
        }

        void print() {
            if (!printed.getAndSet(true)) {
                Notices.printRequestLine(() -> started.end(status(), handler, observation));
            }
        }

        /** Tomcat has dealt with an exception by now. A server that has not yet is about to answer with 500. */
        private int status() {
            boolean errorIsPending = threw
                    && !response.isCommitted()
                    && response.getStatus() < 400
                    && request.getAttribute("jakarta.servlet.error.exception") == null;
            return errorIsPending ? 500 : response.getStatus();
        }

        @Override
        public void onComplete(AsyncEvent event) {
            print();
        }

        @Override
        public void onStartAsync(AsyncEvent event) {
            event.getAsyncContext().addListener(this); // Each new round of asynchronous work drops the listeners.
        }

        @Override
        public void onTimeout(AsyncEvent event) {}

        @Override
        public void onError(AsyncEvent event) {}
    }
}
