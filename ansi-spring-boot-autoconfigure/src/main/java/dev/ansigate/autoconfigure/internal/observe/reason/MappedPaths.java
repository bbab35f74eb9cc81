package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.http.server.PathContainer;
import org.springframework.web.util.pattern.PathPattern;

/** Finds the route that a request has missed by a trailing slash. It reads only the paths of annotated controllers, and runs none of their conditions. */
public final class MappedPaths {
    private final SingletonBeanRegistry beans;

    public MappedPaths(SingletonBeanRegistry beans) {
        this.beans = beans;
    }

    /**
     * Returns the reason for a 404 that no handler has given. It names the mapping that matches the path with a slash added to
     * its end or taken from it, if there is one.
     *
     * @param path still encoded, and without the context path
     */
    public Reason whyNotFound(String path) {
        PathContainer asSent = PathContainer.parsePath(path);
        PathContainer other =
                PathContainer.parsePath(path.endsWith("/") ? path.substring(0, path.length() - 1) : path + "/");
        Set<?> mappings = mappings();
        if (path.length() < 2
                || mappings.stream().flatMap(MappedPaths::patternsOf).anyMatch(pattern -> pattern.matches(asSent))) {
            return ExceptionReason.NOTHING_MATCHES;
        }
        return mappings.stream()
                .filter(MappedPaths::isFoundByItsPath)
                .flatMap(MappedPaths::patternsOf)
                .filter(pattern -> pattern.matches(other))
                .min(PathPattern.SPECIFICITY_COMPARATOR)
                .map(pattern -> Reason.of(pattern.getPatternString() + " is mapped, "
                        + (path.endsWith("/") ? "without" : "with") + " a trailing slash"))
                .orElse(ExceptionReason.NOTHING_MATCHES);
    }

    /** Spring MVC and WebFlux give the bean and the methods of its mappings the same names. */
    private Set<?> mappings() {
        return Getters.call(beans.getSingleton("requestMappingHandlerMapping"), "getHandlerMethods")
                        instanceof Map<?, ?> methods
                ? methods.keySet()
                : Set.of();
    }

    /** A mapping with a condition on a header, or with one of the application's own, can give 404 whatever the slash. */
    private static boolean isFoundByItsPath(Object mapping) {
        return Getters.items(Getters.call(mapping, "getHeadersCondition"), "getExpressions")
                        .findAny()
                        .isEmpty()
                && Getters.call(mapping, "getCustomCondition") == null;
    }

    /** There are none with {@code ant-path-matcher}. */
    private static Stream<PathPattern> patternsOf(Object mapping) {
        return Getters.items(Getters.call(mapping, "getPathPatternsCondition", "getPatternsCondition"), "getPatterns")
                .filter(PathPattern.class::isInstance)
                .map(PathPattern.class::cast);
    }
}
