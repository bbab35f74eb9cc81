package dev.ansigate.autoconfigure.internal.observe.jobs;

import dev.ansigate.autoconfigure.internal.observe.reason.ObserverProblems;
import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import io.micrometer.observation.ObservationRegistry;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * Listens to an {@code ObservationRegistry} that already works. A registry cannot lose a handler, so after {@link #close}
 * this one does nothing and keeps nothing. Load this class only if Micrometer Observation is present.
 */
public final class WorkObservationHandler implements ObservationHandler<Observation.Context> {
    private volatile @Nullable WorkLines lines;

    WorkObservationHandler(WorkLines lines) {
        this.lines = lines;
    }

    /**
     * Joins each registry that has been created and has a handler, and returns null if there is none. Giving a registry
     * its first handler would switch observations on, and Spring Security would then wrap its filters.
     */
    public static @Nullable WorkObservationHandler join(
            ConfigurableListableBeanFactory beans, NoticePublisher lines, @Nullable StackSampler sampler) {
        Set<ObservationRegistry> registries = new LinkedHashSet<>();
        for (String name : beans.getBeanNamesForType(ObservationRegistry.class, true, false)) {
            if (beans.getSingleton(name) instanceof ObservationRegistry registry && !registry.isNoop()) {
                registries.add(registry);
            }
        }
        if (registries.isEmpty()) {
            return null;
        }
        WorkObservationHandler handler = new WorkObservationHandler(new WorkLines(lines, sampler));
        registries.forEach(registry -> registry.observationConfig().observationHandler(handler));
        return handler;
    }

    public void close() {
        lines = null;
    }

    @Override
    public boolean supportsContext(Observation.Context context) {
        return lines != null && (ObservedWork.isJobOrMessage(context) || OutgoingCall.isCall(context));
    }

    @Override
    public void onStart(Observation.Context context) {
        pass(WorkLines::start, context);
    }

    @Override
    public void onScopeOpened(Observation.Context context) {
        pass(WorkLines::openScope, context);
    }

    @Override
    public void onScopeClosed(Observation.Context context) {
        if (lines == null && UnitOfWork.current() instanceof ObservedWork work) {
            work.leave(); // The application has closed during this work, and its thread may live on.
        }
        pass(WorkLines::closeScope, context);
    }

    @Override
    public void onStop(Observation.Context context) {
        pass(WorkLines::stop, context);
    }

    private void pass(BiConsumer<WorkLines, Observation.Context> step, Observation.Context context) {
        WorkLines active = lines;
        try {
            if (active != null) {
                step.accept(active, context);
            }
        } catch (RuntimeException | Error e) {
            ObserverProblems.report(e);
        }
    }
}
