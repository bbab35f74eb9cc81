package dev.ansigate.logformat.internal.notice;

import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stacks of two runs of a repeated query or call. They are taken on the application's thread, and searched only when
 * the notice is written, since telling the application's frames may read the disk.
 */
public record CallSite(List<StackTraceElement> oneRun, List<StackTraceElement> nextRun) {
    /** Returns the application's line that has made both runs, or null if there is none or they differ. */
    @Nullable
    StackTraceElement lineIn(CodePlaces places) {
        Optional<StackTraceElement> line =
                places.applicationFrames(oneRun).stream().findFirst();
        return line.equals(places.applicationFrames(nextRun).stream().findFirst()) ? line.orElse(null) : null;
    }
}
