package dev.ansigate.autoconfigure.internal.observe;

import dev.ansigate.autoconfigure.internal.observe.jobs.WorkObservationHandler;
import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.waits.LifecyclePhase;
import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.autoconfigure.internal.observe.waits.Watch;
import dev.ansigate.autoconfigure.internal.observe.web.ServerUrls;
import dev.ansigate.autoconfigure.internal.observe.web.WebObserver;
import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.NoticeSettings;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.console.NoticeQueue;
import dev.ansigate.logformat.internal.notice.ReadyNotice;
import dev.ansigate.logformat.internal.notice.SlowPlace;
import dev.ansigate.logformat.internal.settings.Audience;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.util.ClassUtils;

/** The hooks, the sampler and the queue of notices of one application that has a compact console. */
final class ObservedApplication implements SmartApplicationListener {
    private final ConfigurableApplicationContext context;
    private final AnsiProperties properties;

    private final NoticeQueue notices = new NoticeQueue(ObserverProblems::report);
    /** Null without a web application, or if its auto-configuration has been excluded. */
    private final @Nullable WebObserver web;

    private final @Nullable StackSampler sampler;

    /** The watch of the start-up, and later that of the shutdown. */
    private volatile @Nullable Watch phase;

    private volatile @Nullable WorkObservationHandler observations;

    private ObservedApplication(
            ConfigurableApplicationContext context, AnsiProperties properties, Predicate<Audience> mayHaveReader) {
        this.context = context;
        this.properties = properties;

        this.web = context.containsLocalBean(WebObserver.BEAN_NAME)
                ? context.getBean(WebObserver.BEAN_NAME, WebObserver.class)
                : null;
        this.sampler = mayHaveReader.test(properties.notices().waits())
                ? new StackSampler(
                        notices.publisherFor(properties.notices().waits()),
                        properties.notices().waitThreshold())
                : null;
    }

    /**
     * Registers the hooks whose results have a reader, and returns null if none has. Call it on the thread that starts the application.
     *
     * @param mayHaveReader whether a compact console shows notices for the audience, or may come to
     */
    static @Nullable ObservedApplication start(
            ConfigurableApplicationContext context, AnsiProperties properties, Predicate<Audience> mayHaveReader) {
        NoticeSettings wanted = properties.notices();
        if (Stream.of(wanted.requestLines(), wanted.readyNotice(), wanted.waits(), wanted.workLines())
                .noneMatch(mayHaveReader)) {
            return null;
        }
        ObservedApplication application = new ObservedApplication(context, properties, mayHaveReader);
        application.enter(LifecyclePhase.startUp());
        if (application.web != null && mayHaveReader.test(wanted.requestLines())) {
            application.web.followRequests(
                    context, application.notices.publisherFor(wanted.requestLines()), application.sampler);
        }
        context.addApplicationListener(application);
        return application;
    }

    /** Joins the application's observations, if it may. Returns what the diagnosis is to say about jobs, messages and calls. */
    String joinObservations() {
        Audience audience = properties.notices().workLines();
        NoticePublisher lines = notices.publisherFor(audience);
        if (!lines.hasReader()) {
            return ApplicationObserver.NO_READER;
        }
        // The handler would be asked about each request, and these two settings promise that nothing of ours is in its
        // path.
        if (web != null ? properties.notices().requestLines() == Audience.NOBODY : isWebApplication()) {
            return "not shown, since request-lines=false or the exclusion of AnsiWebAutoConfiguration keeps AnsiGate out of all observations";
        }
        if (ClassUtils.isPresent(
                "io.micrometer.observation.ObservationRegistry", getClass().getClassLoader())) {
            observations = WorkObservationHandler.join(context.getBeanFactory(), lines, sampler);
        }
        return observations != null
                ? "shown, for all that the application observes; Kafka and RabbitMQ need their observation-enabled properties"
                : "not shown, since no ObservationRegistry with a handler has been created; add spring-boot-starter-actuator";
    }

    private boolean isWebApplication() {
        return Stream.of(ClassUtils.getAllInterfaces(context))
                .anyMatch(type -> type.getSimpleName().contains("Web"));
    }

    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> type) {
        return type == ApplicationStartedEvent.class || type == ContextClosedEvent.class;
    }

    /** It goes first, so that the application's own listeners to the close are watched too. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** The thread that publishes an event is the one to watch. */
    @Override
    public boolean supportsAsyncExecution() {
        return false;
    }

    /** A parent context also gets the events of its children. */
    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        if (event instanceof ApplicationStartedEvent started && context.equals(started.getApplicationContext())) {
            started(started.getSpringApplication().getMainApplicationClass());
        } else if (event instanceof ContextClosedEvent closed && context.equals(closed.getApplicationContext())) {
            enter(LifecyclePhase.shutdown());
        }
    }

    /** Ends the watch of the last phase, and begins that of the next, if there is one. */
    private void enter(@Nullable LifecyclePhase next) {
        Watch last = phase;
        if (last != null) {
            last.end();
        }
        phase = next == null || sampler == null ? null : sampler.watch(next);
    }

    /** The event comes right after Boot's "Started" line. The server answers by then, and a runner may never end. */
    private void started(@Nullable Class<?> mainClass) {
        Watch startUp = phase;
        enter(null);
        List<SlowPlace> slowest = startUp == null ? List.of() : startUp.slowestOfStartUp();

        NoticePublisher ready = notices.publisherFor(properties.notices().readyNotice());
        if (web != null && ready.hasReader() && context.getEnvironment().containsProperty("local.server.port")) {
            ready.publish(hiddenKeys ->
                    new ServerUrls(context, properties.settings()).readyNotice(nameOf(mainClass), slowest));
        } else if (!slowest.isEmpty()) {
            notices.publisherFor(properties.notices().waits())
                    .publish(hiddenKeys -> new ReadyNotice(nameOf(mainClass), null, null, List.of(), slowest));
        }
        if (web != null) {
            notices.publisherFor(properties.notices().requestLines())
                    .publish(hiddenKeys -> web.whyRequestsAreNotFollowed(context));
        }
    }

    private String nameOf(@Nullable Class<?> mainClass) {
        String configured = context.getEnvironment().getProperty("spring.application.name", "");
        return !configured.isBlank() ? configured : mainClass == null ? "The application" : mainClass.getSimpleName();
    }

    void close() {
        WorkObservationHandler joined = observations;
        if (joined != null) {
            joined.close();
        }
        if (sampler != null) {
            sampler.close();
        }
        if (web != null) {
            web.cutOffOpenRequests();
        }
        notices.close();
    }
}
