package dev.ansigate.autoconfigure.internal.web;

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

/**
 * The filter and listener that follow each request of a servlet application. The filter is ahead of all others, so it
 * sees what they refuse too. It passes on the very request and response that it gets.
 */
final class ServletRequestLines implements Filter, ServletRequestListener {
    private static final String EXCHANGE = ServletExchange.class.getName();

    private final Notices notices;

    private ServletRequestLines(Notices notices) {
        this.notices = notices;
    }

    /** Call it before any other filter is added. It takes an object so that its caller needs no servlet API. */
    static void addTo(Object servletContext, Notices notices) {
        ServletContext context = (ServletContext) servletContext;
        ServletRequestLines lines = new ServletRequestLines(notices);
        FilterRegistration.Dynamic registration = context.addFilter("ansiRequestLineFilter", lines);
        if (registration != null) {
            registration.setAsyncSupported(true);
            registration.addMappingForUrlPatterns(
                    EnumSet.of(DispatcherType.REQUEST, DispatcherType.ASYNC, DispatcherType.FORWARD), false, "/*");
            context.addListener(lines);
        }
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && request instanceof HttpServletRequest http
                && response instanceof HttpServletResponse answer) {
            request.setAttribute(EXCHANGE, new ServletExchange(http, answer, notices));
        }
        if (!(request.getAttribute(EXCHANGE) instanceof ServletExchange exchange)) {
            chain.doFilter(request, response);
        } else if (request.getDispatcherType() == DispatcherType.FORWARD) {
            exchange.keepHandler();
            chain.doFilter(request, response);
        } else {
            try {
                chain.doFilter(request, response);
            } catch (IOException | ServletException | RuntimeException | Error failure) {
                exchange.dispatchFailed(failure);
                throw failure;
            } finally {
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
}
