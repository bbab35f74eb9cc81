package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.Map;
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
     * Returns the mapping that matches the path with a slash added to its end or taken from it, or else no reason.
     *
     * @param path as the client sent it, without the context path
     */
    public Reason nearMiss(String path) {
        PathContainer asSent = PathContainer.parsePath(path);
        PathContainer other =
                PathContainer.parsePath(path.endsWith("/") ? path.substring(0, path.length() - 1) : path + "/");
        List<PathPattern> patterns = patterns();
        if (path.length() < 2 || patterns.stream().anyMatch(pattern -> pattern.matches(asSent))) {
            return Reason.NONE;
        }
        return patterns.stream()
                .filter(pattern -> pattern.matches(other))
                .min(PathPattern.SPECIFICITY_COMPARATOR)
                .map(pattern -> Reason.of(pattern.getPatternString() + " is mapped, "
                        + (path.endsWith("/") ? "without" : "with") + " a trailing slash"))
                .orElse(Reason.NONE);
    }

    /** Spring MVC and WebFlux give the bean and its methods the same names. The list is empty with {@code ant-path-matcher}. */
    private List<PathPattern> patterns() {
        if (!(Getters.call(beans.getSingleton("requestMappingHandlerMapping"), "getHandlerMethods")
                instanceof Map<?, ?> mappings)) {
            return List.of();
        }
        return mappings.keySet().stream()
                .flatMap(mapping -> Getters.items(
                        Getters.call(mapping, "getPathPatternsCondition", "getPatternsCondition"), "getPatterns"))
                .filter(PathPattern.class::isInstance)
                .map(PathPattern.class::cast)
                .toList();
    }
}
