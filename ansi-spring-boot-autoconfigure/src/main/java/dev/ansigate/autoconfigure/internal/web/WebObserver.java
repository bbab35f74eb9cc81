package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.startup.GateBeanTracker;
import dev.ansigate.logformat.internal.settings.Audience;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.event.ApplicationStartedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;

/**
 * The one entry point of all that observes a running web application. It registers a hook only if a compact console
 * will show what the hook sees.
 *
 * <p>No hook is declared as a bean, because the mere presence of one changes an application: Spring Boot runs servlet
 * initializers in groups, in the order of each group's first member, so a single initializer of ours would move the
 * application's own ahead of Spring Security. Nor could a condition decide, since ahead-of-time processing evaluates
 * those at build time. Instead the bean factory calls back when the web stack is about to collect its parts.
 */
public final class WebObserver implements BeanFactoryPostProcessor, ApplicationListener<ApplicationStartedEvent> {
    private final ConfigurableApplicationContext context;

    public WebObserver(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        try {
            // Boot registers this singleton right before it runs the initializers. MockMvc has registered it earlier.
            beans.addSingletonCallback(WebApplicationContext.SERVLET_CONTEXT_BEAN_NAME, this::observeServlets);
            // WebFlux fetches this one right before its filters and decorators.
            beans.addSingletonCallback(WebHttpHandlerBuilder.WEB_HANDLER_BEAN_NAME, handler -> observeWebFlux());
        } catch (NoSuchMethodError beforeSpringBoot34) {
            // Those versions are not supported, and start without request lines.
        }
    }

    /** Right after Boot's "Started" line. The server answers by then, and a runner may never end. */
    @Override
    public void onApplicationEvent(ApplicationStartedEvent event) {
        // A parent context also gets the events of its children.
        if (context.equals(event.getApplicationContext())) {
            new Notices(properties().readyNotice())
                    .printReadyNotice(() -> new ServerUrls(context, properties().settings())
                            .readyNotice(event.getSpringApplication().getMainApplicationClass()));
        }
    }

    private void observeServlets(Object servletContext) {
        if (context instanceof WebApplicationContext && showsRequests()) {
            ServletRequestLines.addTo(servletContext, context, requestLines());
        }
    }

    private void observeWebFlux() {
        if (!(context instanceof WebApplicationContext) && showsRequests()) {
            context.getBeanFactory()
                    .registerSingleton("ansiReactiveRequestLines", new ReactiveRequestLines(requestLines()));
        }
    }

    private boolean showsRequests() {
        if (properties().requestLines() == Audience.NOBODY) {
            return false;
        }
        // A server starts before most beans exist, and the logs follow an application's own gate only once it does.
        context.getBean(GateBeanTracker.class).followChosenBeans();
        return requestLines().haveAConsole();
    }

    private Notices requestLines() {
        return new Notices(properties().requestLines());
    }

    private AnsiProperties properties() {
        return context.getBean(AnsiProperties.class);
    }
}
