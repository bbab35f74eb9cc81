package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.Wording;
import org.jspecify.annotations.Nullable;

/** Spring's JMS listener containers, which log a listener's exception but leave it out of the message's observation. */
final class JmsWording implements Wording {
    static final Wording INSTANCE = new JmsWording();
    static final String LOGGERS = "org.springframework.jms.listener.";

    private JmsWording() {}

    @Override
    public @Nullable String failureOfWorkIn(String message, ThrowableSnapshot thrown) {
        if (!message.startsWith("Execution of JMS message listener failed")) {
            return null;
        }
        ThrowableSnapshot cause = thrown.cause();
        return (cause != null && thrown.className().endsWith(".ListenerExecutionFailedException") ? cause : thrown)
                .className();
    }
}
