package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestAttributeEvent;
import jakarta.servlet.ServletRequestAttributeListener;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.EnumSet;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The filter and listener that follow each request of a servlet application. The filter is ahead of all others, so it
 * sees what they refuse too. It passes on the very request and response that it gets.
 */
final class ServletRequestLines implements Filter, ServletRequestListener, ServletRequestAttributeListener {
    private static final String EXCHANGE = WebRequestWork.ATTRIBUTE;

    private final ObservedServer server;

    ServletRequestLines(ObservedServer server) {
        this.server = server;
    }

    /** Call it before any other filter is added. It takes an object so that its caller needs no servlet API. */
    static void addTo(Object servletContext, ConfigurableApplicationContext application, ObservedServer server) {
        ServletContext context = (ServletContext) servletContext;
        ServletRequestLines lines = new ServletRequestLines(server);
        FilterRegistration.Dynamic registration = context.addFilter("ansiRequestLineFilter", lines);
        if (registration != null) {
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(
                    EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.FORWARD), false, "/*");
            context.addListener(lines);
            // A singleton passes no post-processor, so no aspect of the application's applies to it.
            application.getBeanFactory().registerSingleton("ansiRequestReasonAdvice", new ServletReasonHooks());
            application.addApplicationListener(new ServletReasonHooks.Events());
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && request instanceof HttpServletRequest http
                && response instanceof HttpServletResponse answer
                && server.lines().hasReader()) {
            ServletExchange started = new ServletExchange(http, answer, server);
            request.setAttribute(EXCHANGE, started);
            server.started(started);
        }
        if (!(request.getAttribute(EXCHANGE) instanceof ServletExchange exchange)) {
            chain.doFilter(request, response);
        } else if (request.getDispatcherType() == DispatcherType.FORWARD) {
            exchange.keepHandler();
            chain.doFilter(request, response);
        } else {
            exchange.openScope();
            try {
                chain.doFilter(request, response);
            } catch (IOException | ServletException | RuntimeException | Error failure) {
                exchange.dispatchFailed(failure);
                throw failure;
            } finally {
                exchange.closeScope();
                exchange.dispatchEnded();
            }
        }
    }

    @Override
    public void requestDestroyed(ServletRequestEvent event) {
        if (event.getServletRequest().getAttribute(EXCHANGE) instanceof ServletExchange exchange) {
            exchange.requestDestroyed();
        }
    }

    @Override
    public void attributeAdded(ServletRequestAttributeEvent event) {
        try {
            ServletReasonCollector collector = ServletReasonCollector.current();
            if (collector != null) {
                collector.recordAttribute(event.getName(), event.getValue());
            }
        } catch (RuntimeException | Error e) {
            ObserverProblems.report(e);
        }
    }
}
