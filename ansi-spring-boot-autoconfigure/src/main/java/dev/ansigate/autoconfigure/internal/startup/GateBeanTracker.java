package dev.ansigate.autoconfigure.internal.startup;

import dev.ansigate.autoconfigure.internal.settings.AnsiProperties;
import dev.ansigate.autoconfigure.internal.settings.StreamGates;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.style.Theme;
import java.util.List;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.event.SmartApplicationListener;
import org.springframework.core.env.Environment;

/** Makes the logs and Boot's {@code AnsiOutput} follow the context's gates and theme, each from the moment it exists. */
public final class GateBeanTracker
        implements BeanPostProcessor, SmartInitializingSingleton, SmartApplicationListener, DisposableBean {

    private final ConfigurableListableBeanFactory beans;
    private final RunningApplication application;

    /**
     * Set once all singletons exist, and the gates and the theme have been chosen among them. A lazy or prototype bean
     * that is created later must not replace them.
     */
    private volatile boolean beansAreChosen;

    public GateBeanTracker(ConfigurableListableBeanFactory beans, Environment environment) {
        this.beans = beans;
        this.application = RunningApplication.of(beans, environment);
    }

    /**
     * Returns whether the context may yet replace the detected gates with other beans, which can change whether a
     * person or a program is taken to read a console. This method creates no bean.
     */
    public static boolean mayGetOtherGates(ConfigurableListableBeanFactory beans) {
        // The test module registers this marker for @CaptureConsole(interactive = true).
        return beans.containsSingleton("ansiInteractiveCapture")
                || !beans.containsBeanDefinition("ansiCapabilities")
                || !beans.containsBeanDefinition(RunningApplication.STDERR_BEAN)
                || !beans.getBeanDefinition(RunningApplication.STDERR_BEAN).isFallback();
    }

    /**
     * Returns the properties that the application follows now. Until the {@link AnsiProperties} bean exists, these are
     * the ones that were read before the context had its beans.
     */
    public AnsiProperties properties() {
        return application.properties();
    }

    public StreamGates gatesUnder(AnsiProperties properties) {
        return application.gatesUnder(properties);
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String beanName) {
        if (beansAreChosen) {
            return bean;
        }
        if (bean instanceof AnsiProperties
                || (bean instanceof Capabilities
                        && (beanName.equals(RunningApplication.STDERR_BEAN)
                                || !hasOtherPrimary(Capabilities.class, beanName)))
                || (bean instanceof Theme && !hasOtherPrimary(Theme.class, beanName))) {
            application.follow(beanName, bean);
        }
        return bean;
    }

    private boolean hasOtherPrimary(Class<?> type, String beanName) {
        for (String name : beans.getBeanNamesForType(type, true, false)) {
            if (!name.equals(beanName)
                    && beans.containsBeanDefinition(name)
                    && beans.getBeanDefinition(name).isPrimary()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Makes the final choice of the gates and the theme. Among several beans of a type the primary bean wins, even if
     * another was created later. Lazy beans are created now, since the logs need them.
     */
    @Override
    public void afterSingletonsInstantiated() {
        followChosenBeans();
        beansAreChosen = true;
        application.markThemeFinal();
    }

    /**
     * Creates the beans of the properties, the gates and the theme if they do not exist yet, and has the application
     * follow them.
     */
    private void followChosenBeans() {
        for (Class<?> type : List.of(AnsiProperties.class, Capabilities.class, Theme.class)) {
            Object bean = beans.getBeanProvider(type).getIfUnique();
            if (bean != null) {
                application.follow("", bean);
            }
        }
        application.follow(
                RunningApplication.STDERR_BEAN, beans.getBean(RunningApplication.STDERR_BEAN, Capabilities.class));
    }

    /**
     * Accepts only the event that precedes a test method. Spring's test framework keeps several contexts alive, and the
     * context whose test is about to run has to take over the process-wide settings.
     */
    @Override
    public boolean supportsEventType(Class<? extends ApplicationEvent> eventType) {
        return eventType.getName().equals("org.springframework.test.context.event.BeforeTestMethodEvent");
    }

    @Override
    public void onApplicationEvent(ApplicationEvent event) {
        application.makeCurrent();
    }

    @Override
    public void destroy() {
        application.end();
    }
}
