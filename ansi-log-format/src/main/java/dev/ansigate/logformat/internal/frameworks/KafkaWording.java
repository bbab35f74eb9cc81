package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.ShownException.Origin;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.List;

/**
 * Spring Kafka replaces the wrapper around a listener's exception with a copy, and keeps the frames of the original as a
 * suppressed throwable. That throwable is left out, since the listener's exception has passed the same methods.
 */
final class KafkaWording implements Wording {
    private static final String WRAPPER = "org.springframework.kafka.listener.ListenerExecutionFailedException";

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        ThrowableSnapshot thrown = exception.thrown();
        if (!thrown.className().equals(WRAPPER) || thrown.cause() == null) {
            return exception;
        }
        Origin origin = exception.origin();
        List<ThrowableSnapshot> others = origin.suppressed().stream()
                .filter(each -> !holdsOnlyFrames(each))
                .toList();
        return exception.withOrigin(
                new Origin(origin.frames(), others, origin.checkpoints(), origin.handler(), origin.parts()));
    }

    private static boolean holdsOnlyFrames(ThrowableSnapshot suppressed) {
        return suppressed.header().equals(WRAPPER + ": Restored Stack Trace") && suppressed.holdsNoOtherThrowable();
    }
}
