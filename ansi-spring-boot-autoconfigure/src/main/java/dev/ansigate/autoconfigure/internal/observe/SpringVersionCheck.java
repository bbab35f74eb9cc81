package dev.ansigate.autoconfigure.internal.observe;

import dev.ansigate.logformat.internal.console.NoticeQueue;
import dev.ansigate.logformat.internal.notice.Remark;
import dev.ansigate.logformat.internal.settings.Audience;
import java.util.function.Consumer;
import org.springframework.beans.factory.config.SingletonBeanRegistry;
import org.springframework.util.ClassUtils;

/**
 * Keeps the observers off Spring Boot 3.2 and 3.3. They call methods that came with Spring Framework 6.2, whereas a
 * console can be compact on those older versions too.
 */
final class SpringVersionCheck {

    static final String REQUIREMENT = "request lines and other notices need Spring Boot 3.4 or newer";

    private SpringVersionCheck() {}

    /** Looks for a method and not at the version number, which a repackaged jar may have lost. */
    static boolean allowsObserving() {
        return ClassUtils.hasMethod(SingletonBeanRegistry.class, "addSingletonCallback", String.class, Consumer.class);
    }

    /** Writes one line to the compact console, if a person reads it. */
    static void tellTheReader() {
        try (NoticeQueue queue = new NoticeQueue(unwritable -> {})) {
            queue.publisherFor(Audience.PERSON).publish(hiddenKeys -> new Remark(REQUIREMENT + "."));
        }
    }
}
