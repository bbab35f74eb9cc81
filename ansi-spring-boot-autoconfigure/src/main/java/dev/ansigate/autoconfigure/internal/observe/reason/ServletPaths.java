package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import jakarta.servlet.ServletRequest;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.util.ServletRequestPathUtils;

/** Applies {@link MappedPaths} to a request of Spring MVC. It is a class of its own, since WebFlux runs without the servlet API. */
public final class ServletPaths {
    private static final String SERVLETS_CONTEXT = "org.springframework.web.servlet.DispatcherServlet.CONTEXT";

    private ServletPaths() {}

    /**
     * Returns the reason for a 404 that no handler has given. Call it during the dispatch: it takes the path and the mappings
     * from the servlet that is dispatching, since a filter or a forward may have changed both.
     */
    public static Reason whyNotFound(ServletRequest request) {
        if (!ServletRequestPathUtils.hasParsedRequestPath(request)
                || !(request.getAttribute(SERVLETS_CONTEXT) instanceof ConfigurableApplicationContext context)) {
            return ExceptionReason.NOTHING_MATCHES;
        }
        String path = ServletRequestPathUtils.getParsedRequestPath(request)
                .pathWithinApplication()
                .value();
        return new MappedPaths(context.getBeanFactory()).whyNotFound(path);
    }
}
