package dev.ansigate.autoconfigure.internal.observe;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.startup.GateBeanTracker;
import dev.ansigate.autoconfigure.internal.startup.RunningApplication;
import dev.ansigate.logformat.internal.console.Consoles;
import dev.ansigate.logformat.internal.settings.Audience;
import dev.ansigate.logformat.internal.settings.LogOptions;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationContextAware;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;

/**
 * The one entry point of all that observes a running application. Unless a console is compact, or may still become so,
 * it registers nothing. It creates no bean of the application's.
 *
 * <p>No hook is declared as a bean, because the mere presence of one changes an application: Spring Boot runs servlet
 * initializers in groups, in the order of each group's first member, so a single initializer of ours would move the
 * application's own ahead of Spring Security. Nor could a condition decide, since ahead-of-time processing evaluates
 * conditions at build time.
 *
 * <p>As a registry post-processor it runs after {@code @PropertySource} has been read, and before any plain
 * {@code BeanFactoryPostProcessor}. It is created before all ordinary beans, and so is destroyed after them.
 */
public final class ApplicationObserver
        implements BeanDefinitionRegistryPostProcessor,
                ApplicationContextAware,
                SmartInitializingSingleton,
                DisposableBean {
    static final String NO_READER =
            "not shown; they need a compact console, and app.ansi.logging.work-lines to include its reader";

    private @Nullable ConfigurableApplicationContext context;
    private volatile @Nullable ObservedApplication observed;
    private volatile String workLines = NO_READER;

    /** The context is no constructor argument, since resolving one would make Spring create factory beans to learn their types. */
    @Override
    public void setApplicationContext(ApplicationContext context) {
        this.context = context instanceof ConfigurableApplicationContext configurable ? configurable : null;
    }

    @Override
    public void postProcessBeanDefinitionRegistry(BeanDefinitionRegistry registry) {}

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beans) {
        if (context == null || Boolean.getBoolean("spring.aot.processing")) {
            return;
        }
        Environment environment = context.getEnvironment();
        if (!Consoles.anyIsCompactForAPerson() && !environment.containsProperty(LogOptions.PREFIX + "layout")) {
            return;
        }
        AnsiProperties properties = RunningApplication.of(beans, environment).followLateProperties(environment);
        if (!properties.enabled() || !Consoles.anyIsCompactForAPerson()) {
            return;
        }

        // Spring Boot 4 keeps such a console's appender, and gives it a threshold that notices would pass by.
        if (environment.getProperty("logging.console.enabled", "").strip().equalsIgnoreCase("false")) {
            workLines = "not shown, since logging.console.enabled is false";
            return;
        }
        if (!SpringVersionCheck.allowsObserving()) {
            workLines = "not shown; " + SpringVersionCheck.REQUIREMENT;
            SpringVersionCheck.tellTheReader();
            return;
        }
        boolean readerMayChange = GateBeanTracker.mayGetOtherGates(beans);
        observed = ObservedApplication.start(
                context,
                properties,
                audience -> audience != Audience.NOBODY && (readerMayChange || Consoles.compactFor(audience) != null));
    }

    /** By now the registry of observations has its handlers, and no scheduler or listener container has started. */
    @Override
    public void afterSingletonsInstantiated() {
        ObservedApplication application = observed;
        if (application != null) {
            workLines = application.joinObservations();
        }
    }

    /** Returns whether jobs, messages and calls are shown, and why not, in words for the diagnosis. */
    public String workLines() {
        return workLines;
    }

    @Override
    public void destroy() {
        ObservedApplication application = observed;
        if (application != null) {
            application.close();
        }
    }
}
