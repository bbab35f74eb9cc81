package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.notice.Notice;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.settings.Audience;
import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands notices for one audience to the queue. It never waits, and no failure in it reaches the application. */
public final class NoticePublisher {
    private final NoticeQueue queue;
    private final Audience audience;
    private final Consumer<Throwable> problems;

    NoticePublisher(NoticeQueue queue, Audience audience, Consumer<Throwable> problems) {
        this.queue = queue;
        this.audience = audience;
        this.problems = problems;
    }

    /** Whether there is a compact console for the audience now. */
    public boolean hasReader() {
        return Consoles.compactFor(audience) != null;
    }

    /** Returns how the audience's console tells the application's code from libraries, or null if there is no such console now. */
    public @Nullable CodePlaces places() {
        Consoles.Found found = Consoles.compactFor(audience);
        return found == null ? null : found.console().places();
    }

    /**
     * Makes a notice on the calling thread, if a console will show it, and queues it.
     *
     * @param source gets the console's rules for secrets, and returns null if there is nothing to show
     */
    public void publish(Function<HiddenKeys, @Nullable Notice> source) {
        try {
            Consoles.Found found = Consoles.compactFor(audience);
            if (found == null) {
                return;
            }
            Notice notice = source.apply(found.console().hiddenKeys());
            if (notice != null) {
                queue.offer(found, notice);
            }
        } catch (RuntimeException | LinkageError e) {
            problems.accept(e);
        }
    }
}
