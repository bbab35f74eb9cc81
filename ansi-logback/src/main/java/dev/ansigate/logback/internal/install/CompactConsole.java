package dev.ansigate.logback.internal.install;

import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.Renderer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logback.internal.compile.GatedConverter;
import dev.ansigate.logback.internal.settings.ActiveSettings;
import dev.ansigate.logback.internal.settings.Appenders;
import dev.ansigate.logback.internal.settings.ConsoleWidths;
import dev.ansigate.logback.internal.settings.LayoutSettings;
import dev.ansigate.logback.internal.settings.LineTarget;
import dev.ansigate.logformat.internal.settings.LogSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** A console appender that shows compact lines, for text that is no log event. */
public record CompactConsole(ConsoleAppender<?> appender, LayoutSettings settings) {

    /** The first that there is now on such a stream, or null. A reload of the configuration replaces it, so do not keep it. */
    public static @Nullable CompactConsole find(Predicate<Capabilities> stream) {
        if (ActiveSettings.isOff() || !(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
            return null;
        }
        LogSettings shared = ActiveSettings.get();
        if (!stream.test(shared.stdout()) && !stream.test(shared.stderr())) {
            return null;
        }

        for (Appender<?> appender : Appenders.in(context)) {
            if (appender instanceof ConsoleAppender<?> console
                    && stream.test(shared.capabilities(Appenders.destinationOf(console)))
                    && CompactStatus.of(console).isCompact()
                    && console.isStarted()) {
                GatedConverter converter = LayoutInstaller.gatedConverterOf(console);
                LineTarget target = LineTarget.directlyTo(Appenders.destinationOf(console));
                return new CompactConsole(
                        console,
                        converter != null
                                ? converter.settings()
                                : LayoutSettings.of(shared, shared.options(), target, /* highlightsByDefault= */ true));
            }
        }
        return null;
    }

    public int width() {
        return ConsoleWidths.of(settings.target().destination());
    }

    /** It is one write, so that no other thread's line lands inside the text. */
    public void print(Consumer<TextSink> text) throws IOException {
        StringBuilder lines = new StringBuilder();
        Renderer renderer = Renderer.forStream(settings.capabilities(), settings.lineBreaks())
                .apply(lines);
        text.accept(renderer);
        renderer.end();
        OutputStream stream = appender.getOutputStream();
        stream.write(lines.toString().getBytes(charset()));
        stream.flush();
    }

    private Charset charset() {
        return Objects.requireNonNullElse(
                settings.target().charset(), settings.capabilities().charset());
    }
}
