package dev.ansigate.logformat.internal.notice;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes the line for a web request that has ended, whose label is the status that the client got. */
public final class RequestLine {
    /** In place of the status, if the client got none. */
    public static final int NO_STATUS = 0;

    private RequestLine() {}

    /** The other arguments are those of {@link WorkLine}. */
    public static WorkLine of(
            long time,
            int status,
            @Nullable String traceId,
            String thread,
            String method,
            String path,
            Duration duration,
            String handler,
            Reason reason) {
        String role = switch (status / 100) {
            case 1, 2 -> "status-ok";
            case 3 -> "status-redirect";
            case 0, 4 -> "status-client-error";
            default -> "status-server-error";
        };
        return new WorkLine(
                time,
                status == NO_STATUS ? "---" : Integer.toString(status),
                role,
                traceId,
                thread,
                method,
                path,
                duration,
                handler,
                reason);
    }
}
