package dev.ansigate.autoconfigure.internal.observe.web;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.notice.Remark;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.context.WebApplicationContext;

/**
 * Puts the hooks for request lines into a web application, when {@code ApplicationObserver} asks for that. It is a bean
 * so that excluding its auto-configuration keeps everything of AnsiGate's out of a request's path.
 */
public final class WebObserver {
    public static final String BEAN_NAME = "ansiWebObserver";

    /**
     * Boot registers this singleton right after the servlet context, and right before it runs the initializers. A bean
     * factory keeps only one callback for a name, and applications have more use for that of the servlet context.
     */
    private static final String CALLBACK_NAME = WebApplicationContext.CONTEXT_ATTRIBUTES_BEAN_NAME;

    private volatile boolean lacksFilter;
    private volatile @Nullable ObservedServer observed;

    /** Call it before the application's post-processors run, so that a callback of theirs replaces ours and not the reverse. */
    public void followRequests(
            ConfigurableApplicationContext context, NoticePublisher lines, @Nullable StackSampler sampler) {
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        ObservedServer server = new ObservedServer(lines, beans, sampler);
        observed = server;
        if (!(context instanceof WebApplicationContext)) {
            addReactiveHooks(beans, server);
            return;
        }
        lacksFilter = true;
        if (beans.containsSingleton(CALLBACK_NAME)) {
            // The servlet context is older than the application, as in a war. Boot runs the initializers later all the
            // same.
            addServletFilter(context, server);
        } else {
            beans.addSingletonCallback(CALLBACK_NAME, attributes -> addServletFilter(context, server));
        }
    }

    /** Returns what to tell the person if the server has started without the filter, and otherwise null. */
    public @Nullable Remark whyRequestsAreNotFollowed(ConfigurableApplicationContext context) {
        return lacksFilter && context.getEnvironment().containsProperty("local.server.port")
                ? new Remark(
                        "requests get no lines, since the application has its own bean or singleton callback named '"
                                + CALLBACK_NAME + "'.")
                : null;
    }

    /** Gives a line to each request that the shutdown has left without an answer. */
    public void cutOffOpenRequests() {
        ObservedServer server = observed;
        if (server != null) {
            server.cutOffOpenRequests();
        }
    }

    private void addServletFilter(ConfigurableApplicationContext context, ObservedServer server) {
        Object servletContext = context.getBeanFactory().getSingleton(WebApplicationContext.SERVLET_CONTEXT_BEAN_NAME);
        try {
            if (servletContext != null) {
                ServletRequestLines.addTo(servletContext, context, server);
                lacksFilter = false;
            }
        } catch (UnsupportedOperationException takesNoFilter) {
            // MockMvc's servlet context is no server's.
        } catch (RuntimeException | LinkageError refusedByTheServer) {
            ObserverProblems.report(refusedByTheServer);
        }
    }

    private static void addReactiveHooks(ConfigurableListableBeanFactory beans, ObservedServer server) {
        // A singleton passes no post-processor, so no aspect of the application's applies to it.
        beans.registerSingleton("ansiRequestReasonAdvice", new ReactiveReasons.Advice());
        RootBeanDefinition decorator =
                new RootBeanDefinition(ReactiveRequestLines.class, () -> new ReactiveRequestLines(server));
        // WebFlux collects all beans of the type. The application's own lookup of its one decorator must pass ours
        // over.
        decorator.setAutowireCandidate(false);
        // No post-processor, and so no aspect of the application's, applies to a synthetic bean.
        decorator.setSynthetic(true);
        decorator.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
        if (beans instanceof BeanDefinitionRegistry registry) {
            registry.registerBeanDefinition("ansiReactiveRequestLines", decorator);
        }
    }
}
