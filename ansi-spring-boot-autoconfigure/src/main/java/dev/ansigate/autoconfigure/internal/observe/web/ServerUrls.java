package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.settings.EnvironmentSettings;
import dev.ansigate.logformat.internal.notice.ReadyNotice;
import dev.ansigate.logformat.internal.notice.SlowPlace;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.EndpointId;
import org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.context.WebApplicationContext;

/** Works out the servers' addresses from properties, since Boot's classes for servers differ between 3.5 and 4. */
public final class ServerUrls {
    private static final String ENDPOINTS = "org.springframework.boot.actuate.endpoint.web.PathMappedEndpoints";

    private final ConfigurableApplicationContext context;
    private final Environment environment;
    private final EnvironmentSettings settings;

    public ServerUrls(ConfigurableApplicationContext context, EnvironmentSettings settings) {
        this.context = context;
        this.environment = context.getEnvironment();
        this.settings = settings;
    }

    /** Returns the addresses and profiles, with the slowest places of the start. Returns null without an embedded server that listens. */
    public @Nullable ReadyNotice readyNotice(String name, List<SlowPlace> slowest) {
        String url = application();
        return url == null
                ? null
                : new ReadyNotice(name, url, actuator(), List.of(environment.getActiveProfiles()), slowest);
    }

    private @Nullable String application() {
        int port = port("local.server.port");
        if (port <= 0) {
            return null;
        }
        return origin("server.ssl", "server.address", port)
                + (context instanceof WebApplicationContext
                        ? path("server.servlet.context-path") + path("spring.mvc.servlet.path")
                        : path("spring.webflux.base-path"));
    }

    /** Returns null unless Actuator is there and exposes an endpoint. */
    private @Nullable String actuator() {
        int port = port("local.management.port");
        if (port <= 0 || !ClassUtils.isPresent(ENDPOINTS, getClass().getClassLoader())) {
            return null;
        }
        boolean ownPort = port != port("local.server.port");
        // Boot has no page of links at the root of the application's own port.
        boolean hasLinks = environment.getProperty("management.endpoints.web.discovery.enabled", Boolean.class, true)
                && (ownPort
                        || !clean(environment.getProperty("management.endpoints.web.base-path", "/actuator"))
                                .isEmpty());
        PathMappedEndpoints endpoints = existingEndpoints();
        if (endpoints == null || endpoints.getAllPaths().isEmpty()) {
            return null;
        }
        String health = endpoints.getPath(EndpointId.of("health"));
        String page = hasLinks
                ? endpoints.getBasePath()
                : health != null
                        ? health
                        : endpoints.getAllPaths().stream()
                                .min(Comparator.naturalOrder())
                                .orElseThrow();
        if (!ownPort) {
            return application() + clean(page);
        }
        // The management server takes over the application's SSL settings, but not its address.
        String ssl = settings.hasAnyAt("management.server.ssl") ? "management.server.ssl" : "server.ssl";
        return origin(ssl, "management.server.address", port) + path("management.server.base-path") + clean(page);
    }

    /** Under lazy initialization the bean may not exist, and creating it would create the application's endpoints. */
    private @Nullable PathMappedEndpoints existingEndpoints() {
        String[] names = context.getBeanNamesForType(PathMappedEndpoints.class, false, false);
        return names.length == 1
                        && context.getBeanFactory().getSingleton(names[0]) instanceof PathMappedEndpoints endpoints
                ? endpoints
                : null;
    }

    private int port(String key) {
        return environment.getProperty(key, Integer.class, -1);
    }

    private String origin(String sslKey, String addressKey, int port) {
        boolean secure = settings.hasAnyAt(sslKey) && environment.getProperty(sslKey + ".enabled", Boolean.class, true);
        String address = environment.getProperty(addressKey, "").strip().replaceAll("[\\[\\]]", "");
        boolean everyAddress = address.matches("[0.:]*");
        String host = everyAddress ? "localhost" : address.contains(":") ? "[" + address + "]" : address;
        return (secure ? "https://" : "http://") + host + ":" + port;
    }

    private String path(String key) {
        return clean(environment.getProperty(key, ""));
    }

    /** Returns the path with a slash at its start and none at its end, or an empty string for the root. */
    private static String clean(@Nullable String path) {
        String trimmed = path == null ? "" : StringUtils.trimTrailingCharacter(path.strip(), '/');
        return trimmed.isEmpty() || trimmed.startsWith("/") ? trimmed : "/" + trimmed;
    }
}
