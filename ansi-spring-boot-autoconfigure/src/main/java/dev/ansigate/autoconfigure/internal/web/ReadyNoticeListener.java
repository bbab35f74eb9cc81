package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.internal.compact.ReadyNotice;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;

/** Prints the ready notice right after Boot's "Started" line. The server answers by then, and a runner may never end. */
public final class ReadyNoticeListener implements ApplicationListener<ApplicationStartedEvent> {
    private final ApplicationContext context;
    private final AnsiProperties properties;

    public ReadyNoticeListener(ApplicationContext context, AnsiProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        // A parent context also gets the events of its children.
        if (properties.readyNotice() && context.equals(event.getApplicationContext())) {
            Notices.printReadyNotice(() -> notice(event.getSpringApplication().getMainApplicationClass()));
        }
    }

    private @Nullable ReadyNotice notice(@Nullable Class<?> mainClass) {
        Environment environment = context.getEnvironment();
        ServerUrls urls = new ServerUrls(context, properties.settings());
        String url = urls.application();
        String name = environment.getProperty("spring.application.name", "");
        if (name.isBlank()) {
            name = mainClass == null ? "The application" : mainClass.getSimpleName();
        }
        return url == null
                ? null
                : new ReadyNotice(name, url, urls.actuator(), List.of(environment.getActiveProfiles()));
    }
}
