package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Hands a message or an exception to the {@link Wording} of the framework that it comes from. */
public final class Frameworks {
    private static final Wording UNKNOWN = new Wording() {};

    /**
     * Holds the wordings of exceptions apart, so that an application that logs no exception does not load their
     * classes.
     */
    private static final class ExceptionWordings {
        static final List<Wording> ALL = List.of(
                SpringWording.INSTANCE,
                new ReactorWording(),
                new FlywayWording(),
                new ThymeleafWording(),
                new KafkaWording());
    }

    private Frameworks() {}

    /** Returns the wording of the framework that owns the logger. For any other logger, the result recognises nothing. */
    public static Wording ofLogger(String logger) {
        if (logger.startsWith(JmsWording.LOGGERS)) {
            return JmsWording.INSTANCE;
        }
        if (logger.startsWith("org.springframework.")) {
            return logger.equals(JdbcTemplateWording.LOGGER) ? JdbcTemplateWording.INSTANCE : SpringWording.INSTANCE;
        }
        if (logger.startsWith("org.hibernate.")) {
            return HibernateWording.INSTANCE;
        }
        return logger.startsWith("org.apache.catalina.") ? TomcatWording.INSTANCE : UNKNOWN;
    }

    /** Returns a shorter form of the message, or null to print it as it is. A fault in a parser does not cost the event. */
    public static @Nullable Rewriting rewrite(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        try {
            return ofLogger(logger).rewrite(logger, message, thrown, hiddenKeys);
        } catch (RuntimeException parserFault) {
            return null;
        }
    }

    /** Asks every framework, since one framework may change the exceptions of another, as Reactor does. */
    public static ShownException interpret(ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        ShownException exception = ShownException.of(thrown);
        for (Wording wording : ExceptionWordings.ALL) {
            exception = wording.interpret(exception, hiddenKeys);
        }
        return exception;
    }
}
