package dev.ansigate.autoconfigure.internal.observe.jobs;

import dev.ansigate.autoconfigure.internal.observe.reason.TraceIds;
import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.autoconfigure.internal.observe.waits.Watch;
import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork;
import dev.ansigate.autoconfigure.internal.observe.web.WebRequestWork;
import dev.ansigate.logformat.internal.console.NoticePublisher;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.notice.WorkLine;
import dev.ansigate.logformat.internal.work.UncountedCalls;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationView;
import jakarta.servlet.ServletRequest;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.http.server.observation.ServerRequestObservationContext;

/** Turns the observations of one application into lines for jobs and messages, and into counts of calls. */
final class WorkLines {
    private static final int MOST_PARENTS = 32;
    private static final String SERVLET_REQUEST =
            "org.springframework.http.server.observation.ServerRequestObservationContext";
    private static final String REACTIVE_REQUEST =
            "org.springframework.http.server.reactive.observation.ServerRequestObservationContext";

    private final NoticePublisher lines;
    private final @Nullable StackSampler sampler;
    private final LineLimit limit = new LineLimit();
    private final UncountedCalls uncounted = new UncountedCalls();

    /**
     * The {@link ObservedWork} or {@link OutgoingCall} of each observation. Nothing is put into the context, which other
     * handlers may print. The keys are weak, since an observation may never be stopped.
     */
    private final Map<Observation.ContextView, Object> open = Collections.synchronizedMap(new WeakHashMap<>());

    WorkLines(NoticePublisher lines, @Nullable StackSampler sampler) {
        this.lines = lines;
        this.sampler = sampler;
    }

    void start(Observation.Context context) {
        if (!lines.hasReader()) {
            return;
        }
        if (ObservedWork.isJobOrMessage(context)) {
            open.put(context, new ObservedWork(context));
            return;
        }
        UnitOfWork unit = unitOf(context);
        if (unit == null) {
            uncounted.started();
            return;
        }
        open.put(context, OutgoingCall.start(context, unit, uncounted));
    }

    void openScope(Observation.Context context) {
        if (open.get(context) instanceof ObservedWork work) {
            work.enter(sampler);
        }
    }

    /** A scope may be closed after its observation has been stopped, so an entry of work stays until its context is collected. */
    void closeScope(Observation.Context context) {
        if (open.get(context) instanceof ObservedWork work) {
            work.leave();
        }
    }

    void stop(Observation.Context context) {
        Object entry = open.get(context);
        if (entry instanceof OutgoingCall call) {
            open.remove(context);
            call.stop(context);
        } else if (entry instanceof ObservedWork work) {
            work.stop();
            publish(work, context);
        }
    }

    private void publish(ObservedWork work, Observation.Context context) {
        Duration took = work.elapsed();
        Throwable observed = context.getError();
        String error =
                observed != null ? nameOf(observed) : work.loggedFailures().failureOfWork();
        String failure = error == null ? "" : "failed: " + error;
        String outcome = error != null
                ? failure
                : took.compareTo(Watch.SLOW_WORK) > 0 ? "slow" : work.hasRepeats() ? "repeats" : "";
        OptionalLong between = limit.admit(work.kind(), work.name(), outcome, System.nanoTime());
        if (between.isPresent()) {
            Reason others = new Reason(
                    "",
                    between.getAsLong() == 0 ? "" : "(and " + between.getAsLong() + " more since the last such line)",
                    List.of(),
                    0);
            lines.publish(hiddenKeys -> new WorkLine(
                    System.currentTimeMillis(),
                    work.kind() == WatchedWork.Kind.JOB ? "JOB" : "MSG",
                    error == null ? "status-ok" : "status-server-error",
                    TraceIds.of(context),
                    Thread.currentThread().getName(),
                    "",
                    work.name(),
                    took,
                    "",
                    Reason.of(failure)
                            .and(work.slowRow(took))
                            .and(work.summary(/* partial= */ false))
                            .and(others)));
        }
    }

    /** The containers of JMS, Kafka and RabbitMQ each wrap a listener's exception in one of this name. */
    private static String nameOf(Throwable error) {
        boolean wrapper = error.getClass().getSimpleName().equals("ListenerExecutionFailedException");
        return (wrapper && error.getCause() != null ? error.getCause() : error)
                .getClass()
                .getSimpleName();
    }

    /**
     * Returns the unit among the call's parents, or else the one that this thread is working on. The parents come first, since
     * one request's thread may start the call of another that was waiting for a signal.
     */
    private @Nullable UnitOfWork unitOf(Observation.Context call) {
        UnitOfWork unit = null;
        ObservationView parent = call.getParentObservation();
        for (int i = 0; unit == null && parent != null && i < MOST_PARENTS; i++) {
            Observation.ContextView context = parent.getContextView();
            String type = context.getClass().getName();
            Object found = type.equals(REACTIVE_REQUEST)
                    ? Reactive.unitOf(context)
                    : type.equals(SERVLET_REQUEST) ? Servlet.unitOf(context) : open.get(context);
            unit = found instanceof UnitOfWork work ? work : null;
            parent = context.getParentObservation();
        }
        return unit != null ? unit : UnitOfWork.current();
    }

    /** A class of its own, which is loaded only in a WebFlux application. */
    private static final class Reactive {
        static @Nullable Object unitOf(Observation.ContextView context) {
            return ((org.springframework.http.server.reactive.observation.ServerRequestObservationContext) context)
                    .getAttributes()
                    .get(WebRequestWork.ATTRIBUTE);
        }
    }

    /** A class of its own, which is loaded only in a servlet application. */
    private static final class Servlet {
        static @Nullable Object unitOf(Observation.ContextView context) {
            ServletRequest request = ((ServerRequestObservationContext) context).getCarrier();
            try {
                return request == null ? null : request.getAttribute(WebRequestWork.ATTRIBUTE);
            } catch (IllegalStateException requestHasEnded) {
                return null;
            }
        }
    }
}
