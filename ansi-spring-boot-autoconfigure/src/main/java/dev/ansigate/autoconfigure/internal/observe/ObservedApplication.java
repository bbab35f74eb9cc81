package dev.ansigate.autoconfigure.internal.observe;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.web.ServerUrls;
import dev.ansigate.autoconfigure.internal.observe.web.WebObserver;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.logformat.internal.console.NoticeQueue;
import dev.ansigate.logformat.internal.settings.Audience;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;

/** The hooks and the queue of notices of one application that has a compact console. */
final class ObservedApplication implements ApplicationListener<ApplicationStartedEvent> {
    private final ConfigurableApplicationContext context;
    private final AnsiProperties properties;
    private final WebObserver web;
    private final NoticeQueue notices = new NoticeQueue(ObserverProblems::report);

    private ObservedApplication(ConfigurableApplicationContext context, AnsiProperties properties, WebObserver web) {
        this.context = context;
        this.properties = properties;
        this.web = web;
    }

    /**
     * Registers the hooks whose results have a reader, and returns null if none has.
     *
     * @param mayHaveReader whether a compact console shows notices for the audience, or may come to
     */
    static @Nullable ObservedApplication start(
            ConfigurableApplicationContext context, AnsiProperties properties, Predicate<Audience> mayHaveReader) {
        boolean requests = mayHaveReader.test(properties.requestLines());
        if (!context.containsLocalBean(WebObserver.BEAN_NAME)
                || (!requests && !mayHaveReader.test(properties.readyNotice()))) {
            return null;
        }
        WebObserver web = context.getBean(WebObserver.BEAN_NAME, WebObserver.class);
        ObservedApplication application = new ObservedApplication(context, properties, web);
        if (requests) {
            web.followRequests(context, application.notices.publisherFor(properties.requestLines()));
        }
        context.addApplicationListener(application);
        return application;
    }

    /** This event comes right after Boot's "Started" line. The server answers by then, and a runner may never end. */
    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        // A parent context also gets the events of its children.
        if (context.equals(event.getApplicationContext())) {
            notices.publisherFor(properties.readyNotice())
                    .publish(hiddenKeys -> new ServerUrls(context, properties.settings())
                            .readyNotice(event.getSpringApplication().getMainApplicationClass()));
            notices.publisherFor(properties.requestLines())
                    .publish(hiddenKeys -> web.whyRequestsAreNotFollowed(context));
        }
    }

    void close() {
        web.cutOffOpenRequests();
        notices.close();
    }
}
