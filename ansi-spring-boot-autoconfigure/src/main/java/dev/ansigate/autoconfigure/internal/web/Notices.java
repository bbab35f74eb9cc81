package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.internal.compact.ReadyNotice;
import dev.ansigate.internal.compact.RequestLine;
import dev.ansigate.logback.internal.install.WatchedConsole;
import java.io.IOException;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Prints on the watched compact console, if there is one. No failure here reaches a request or the start-up. */
final class Notices {
    private interface Printing {
        void on(WatchedConsole console) throws IOException;
    }

    private Notices() {}

    static void printReadyNotice(Supplier<@Nullable ReadyNotice> source) {
        ifWatched(console -> {
            ReadyNotice notice = source.get();
            if (notice != null) {
                console.print(out -> notice.write(console.settings().shared().theme()::parse, console.width(), out));
            }
        });
    }

    static void printRequestLine(Supplier<@Nullable RequestLine> source) {
        ifWatched(console -> {
            RequestLine line = source.get();
            if (line != null) {
                RequestLine shown =
                        console.settings().hiddenKeys().isHiddenByUser("traceId") ? line.withoutTraceId() : line;
                console.print(out -> shown.write(console.settings().shared().theme()::parse, console.width(), out));
            }
        });
    }

    private static void ifWatched(Printing printing) {
        try {
            WatchedConsole console = WatchedConsole.find();
            if (console != null) {
                printing.on(console);
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            LogFactory.getLog(Notices.class).debug("A request line or the ready notice could not be printed", e);
        }
    }
}
