package dev.ansigate.autoconfigure.internal.observe.jobs;

import dev.ansigate.autoconfigure.internal.observe.waits.StackSampler;
import dev.ansigate.autoconfigure.internal.observe.waits.Watch;
import dev.ansigate.autoconfigure.internal.observe.waits.WatchedWork;
import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.work.UnitOfWork;
import io.micrometer.common.KeyValue;
import io.micrometer.observation.Observation;
import io.micrometer.observation.transport.ReceiverContext;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.support.ScheduledTaskObservationContext;

/** One run of a scheduled job, or the handling of one message. It does not refer to its observation, which is the weak key of its entry. */
final class ObservedWork extends UnitOfWork implements WatchedWork {
    private static final int LONGEST_NAME = 200;

    /** Where the conventions of JMS, RabbitMQ and Kafka put the name of the queue or topic. */
    private static final List<String> DESTINATION_KEYS = List.of("messaging.destination.name", "messaging.source.name");

    private final Kind kind;
    private final String name;
    private volatile @Nullable Watch watch;
    private volatile boolean stopped;

    ObservedWork(Observation.Context context) {
        String found;
        if (context instanceof ScheduledTaskObservationContext task) {
            kind = Kind.JOB;
            // A lambda's class is named after the class that declares it, and a number that changes with each start.
            found = task.getTargetClass().getSimpleName().replaceFirst("\\$\\$.*", "") + "."
                    + task.getMethod().getName();
        } else {
            kind = Kind.MESSAGE;
            found = destinationOf(context);
        }
        name = found.substring(0, Math.min(found.length(), LONGEST_NAME));
    }

    static boolean isJobOrMessage(Observation.Context context) {
        return context instanceof ScheduledTaskObservationContext
                || (context instanceof ReceiverContext<?> receiver
                        && receiver.getKind() == io.micrometer.observation.transport.Kind.CONSUMER);
    }

    private static String destinationOf(Observation.Context context) {
        for (String key : DESTINATION_KEYS) {
            KeyValue value = context.getLowCardinalityKeyValue(key) != null
                    ? context.getLowCardinalityKeyValue(key)
                    : context.getHighCardinalityKeyValue(key);
            if (value != null && !value.getValue().isBlank()) {
                return value.getValue();
            }
        }
        return Objects.toString(context.getName(), "a message");
    }

    @Override
    public Kind kind() {
        return kind;
    }

    @Override
    public String name() {
        return name;
    }

    /** The work is watched only while a thread is in its scope, so an observation that is never stopped gets no notices. */
    void enter(@Nullable StackSampler sampler) {
        if (openScope() && !stopped && sampler != null) {
            watch = sampler.watch(this);
        }
    }

    void leave() {
        Watch watched = watch;
        if (closeScope() && watched != null) {
            watched.end();
        }
    }

    /** Ends the work. A task that it has handed to a pool may still enter its scope, and is not watched. */
    void stop() {
        stopped = true;
        Watch watched = watch;
        if (watched != null) {
            watched.end();
        }
    }

    Reason slowRow(Duration took) {
        Watch watched = watch;
        return watched == null ? Reason.NONE : watched.slowRow(took);
    }
}
