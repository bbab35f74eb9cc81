package dev.ansigate.autoconfigure.internal.web;

import dev.ansigate.logback.internal.install.CompactConsole;
import dev.ansigate.logformat.internal.compact.ReadyNotice;
import dev.ansigate.logformat.internal.compact.RequestLine;
import dev.ansigate.logformat.internal.messages.HiddenKeys;
import dev.ansigate.logformat.internal.settings.Audience;
import java.io.IOException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Prints on the compact console, if there is one for the audience. No failure here reaches a request or the start-up. */
final class Notices {
    private interface Printing {
        void on(CompactConsole console) throws IOException;
    }

    private final Audience audience;

    Notices(Audience audience) {
        this.audience = audience;
    }

    boolean haveAConsole() {
        return console() != null;
    }

    void printReadyNotice(Supplier<@Nullable ReadyNotice> source) {
        onConsole(console -> {
            ReadyNotice notice = source.get();
            if (notice != null) {
                console.print(out -> notice.write(console.settings().shared().theme()::parse, console.width(), out));
            }
        });
    }

    void printRequestLine(Function<HiddenKeys, @Nullable RequestLine> source) {
        onConsole(console -> {
            RequestLine line = source.apply(console.settings().hiddenKeys());
            if (line != null) {
                RequestLine shown =
                        console.settings().hiddenKeys().isHiddenByUser("traceId") ? line.withoutTraceId() : line;
                console.print(out -> shown.write(
                        console.settings().shared().theme()::parse,
                        console.settings().capabilities().charset(),
                        console.width(),
                        out));
            }
        });
    }

    static void reportLostReason(Throwable failure) {
        // Its message may be about the request.
        LogFactory.getLog(Notices.class)
                .debug("The reason of a request could not be found: "
                        + failure.getClass().getName());
    }

    private void onConsole(Printing printing) {
        try {
            CompactConsole console = console();
            if (console != null) {
                printing.on(console);
            }
        } catch (IOException | RuntimeException | LinkageError e) {
            LogFactory.getLog(Notices.class).debug("A request line or the ready notice could not be printed", e);
        }
    }

    private @Nullable CompactConsole console() {
        return CompactConsole.find(audience::includesReaderOf);
    }
}
