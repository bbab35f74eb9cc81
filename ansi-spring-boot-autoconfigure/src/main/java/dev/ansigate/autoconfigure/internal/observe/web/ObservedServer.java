package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.Lifecycle;
import org.springframework.core.env.Environment;

/** What the lines of all requests to one application's server have in common. */
final class ObservedServer {
    /** Streams and requests that the server has lost could be any number. */
    private static final int MOST_OPEN_REQUESTS = 1024;

    private final NoticePublisher lines;
    private final ConfigurableListableBeanFactory beans;
    private final @Nullable StackSampler sampler;
    private final Set<WebRequestWork> open = ConcurrentHashMap.newKeySet();

    ObservedServer(NoticePublisher lines, ConfigurableListableBeanFactory beans, @Nullable StackSampler sampler) {
        this.sampler = sampler;
        this.lines = lines;
        this.beans = beans;
    }

    NoticePublisher lines() {
        return lines;
    }

    ConfigurableListableBeanFactory beans() {
        return beans;
    }

    void started(WebRequestWork request) {
        if (sampler != null) {
            request.watchWith(sampler);
        }
        if (open.size() < MOST_OPEN_REQUESTS) {
            open.add(request);
        }
    }

    void ended(WebRequestWork request) {
        open.remove(request);
    }

    /** Gives each open request its line. Jetty and Netty end such a request only after the application's beans are gone. */
    void cutOffOpenRequests() {
        open.forEach(WebRequestWork::cutOff);
    }

    /** Whether the embedded server runs. It still does during a graceful shutdown, and closes its connections after that. */
    boolean isRunning() {
        return beans.getSingleton("webServerStartStop") instanceof Lifecycle server && server.isRunning();
    }

    /** Whether the port is that of the application's embedded server. It is read each time, since a restart may change it. */
    boolean listensOn(int port) {
        return beans.getSingleton(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME)
                        instanceof Environment environment
                && Integer.toString(port).equals(environment.getProperty("local.server.port"));
    }
}
