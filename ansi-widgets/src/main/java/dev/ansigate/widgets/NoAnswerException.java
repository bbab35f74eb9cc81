package dev.ansigate.widgets;

import dev.ansigate.internal.controls.Controls;
import org.jspecify.annotations.Nullable;

/**
 * A {@linkplain Questions question} got no answer that could be used. The message names the question, and never holds a
 * password.
 *
 * @since 0.2.0
 */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1;

    NoAnswerException(String question, String reason, @Nullable Throwable cause) {
        super(Controls.escape("No answer to '" + question + "': " + reason), cause);
    }
}
