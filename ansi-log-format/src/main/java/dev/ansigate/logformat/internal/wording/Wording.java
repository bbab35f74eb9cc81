package dev.ansigate.logformat.internal.wording;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import org.jspecify.annotations.Nullable;

/**
 * What the console knows about the messages and exceptions of one framework. To support another framework, implement the
 * methods that apply, and add the class to {@code Frameworks}.
 */
public interface Wording {
    /** Returns a shorter form of a message that the framework has logged, or null to print the message as it is. */
    default @Nullable Rewriting rewrite(
            String logger, String message, @Nullable ThrowableSnapshot thrown, HiddenKeys hiddenKeys) {
        return null;
    }

    /** Returns the SQL statement whose execution the message reports, or null for any other message. */
    default @Nullable String statementIn(String logger, String message) {
        return null;
    }

    /** Returns the class name of the exception that the message reports as handled, or null for any other message. */
    default @Nullable String handledExceptionIn(String logger, String message) {
        return null;
    }

    /** Returns the class name of the exception with which the event says that the current job or message has failed, or null. */
    default @Nullable String failureOfWorkIn(String message, ThrowableSnapshot thrown) {
        return null;
    }

    /** Returns the exception with whatever the framework's conventions reveal about it, or else the argument itself. */
    default ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        return exception;
    }
}
