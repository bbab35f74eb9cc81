package dev.ansigate.logformat.internal.wording;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.throwable.WrapperMessages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One throwable as a compact trace shows it, which may differ from what the throwable itself holds.
 *
 * @param message without what it repeats of its cause's message, and without a framework's padding
 * @param origin where the throwable came from
 * @param template the line of a template that the message names, or null
 * @param script the line of a database script that the message names, or null
 */
public record ShownException(
        ThrowableSnapshot thrown,
        String message,
        Origin origin,
        @Nullable TemplateLine template,
        @Nullable ResourceLine script) {

    /**
     * The frames of a throwable, and the other throwables that came with it.
     *
     * @param checkpoints the named places that the failure passed on its way through a reactive pipeline
     * @param handler the request handler that such a pipeline names, or null
     * @param parts the failures that the throwable bundles, if it is no failure itself
     */
    public record Origin(
            List<StackTraceElement> frames,
            List<ThrowableSnapshot> suppressed,
            List<String> checkpoints,
            @Nullable String handler,
            List<ThrowableSnapshot> parts) {}

    /** Returns the throwable as it is shown if no framework knows it. */
    public static ShownException of(ThrowableSnapshot thrown) {
        return new ShownException(
                thrown,
                WrapperMessages.withoutCause(thrown),
                new Origin(thrown.frames(), thrown.suppressed(), List.of(), null, List.of()),
                null,
                null);
    }

    public boolean isBundle() {
        return !origin.parts().isEmpty();
    }

    public ShownException withMessage(String shorter) {
        return new ShownException(thrown, shorter, origin, template, script);
    }

    public ShownException withOrigin(Origin restored) {
        return new ShownException(thrown, message, restored, template, script);
    }

    public ShownException withTemplate(TemplateLine line) {
        return new ShownException(thrown, message, origin, line, script);
    }

    public ShownException withScript(ResourceLine line) {
        return new ShownException(thrown, message, origin, template, line);
    }
}
