package dev.ansigate.logback.internal.install;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.Appender;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.encoder.Encoder;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.internal.settings.Settings;
import dev.ansigate.logback.internal.appender.Appenders;
import dev.ansigate.logback.internal.write.LogEvents;
import dev.ansigate.logformat.internal.console.CompactConsole;
import dev.ansigate.logformat.internal.console.ConfiguredFormat;
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.style.Style;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Sanitizes the strings in Boot's structured log lines by the rules for a log file, since whoever reads the JSON may
 * print them to a terminal. It works on the finished line, because an ordinary line then costs a single scan, whereas
 * Boot's own hook for values adds reflection to every field.
 */
final class SanitizingJsonEncoder extends WrappingEncoder {

    private static final String BOOTS_STRUCTURED_ENCODER =
            "org.springframework.boot.logging.logback.StructuredLogEncoder";

    final Console console;

    /** Null if it is not known. Lines then pass unchanged, since decoding them wrongly could corrupt them. */
    private final @Nullable Charset charset;

    private SanitizingJsonEncoder(OutputStreamAppender<ILoggingEvent> appender) {
        super(appender.getEncoder());
        this.charset = charsetOf(configured);
        Destination destination = Appenders.destinationOf(appender);
        Object writer = appender.getClass() == ConsoleAppender.class ? appender.getOutputStream() : appender;
        String usersClass = Appenders.writesBytesUnchanged(appender)
                ? null
                : writer.getClass().getName();
        this.console = new Console(
                new LineTarget(destination, null, usersClass),
                Settings.none(),
                ConfiguredFormat.ofBootsJson(destination.isConsole() ? formatOf(configured) : ""));
    }

    /**
     * Returns the name of the encoder's format, read by reflection since there is no getter. If the field cannot be
     * read, returns an empty string, so that the format counts as a user's own.
     */
    private static String formatOf(Encoder<ILoggingEvent> json) {
        try {
            Field format = json.getClass().getDeclaredField("format");
            return format.trySetAccessible() ? String.valueOf(format.get(json)) : "";
        } catch (ReflectiveOperationException | SecurityException e) {
            return "";
        }
    }

    /** The encoder has no getter, and writes UTF-8 unless a charset is set. Returns null if the field cannot be read. */
    private static @Nullable Charset charsetOf(Encoder<ILoggingEvent> json) {
        try {
            Field charset = json.getClass().getDeclaredField("charset");
            if (!charset.trySetAccessible()) {
                return null;
            }
            return charset.get(json) instanceof Charset configuredCharset ? configuredCharset : UTF_8;
        } catch (ReflectiveOperationException | SecurityException e) {
            return null;
        }
    }

    /** Wraps the appender's encoder if it is Boot's structured encoder, and otherwise does nothing. */
    static void wrapIn(Appender<?> appender) {
        if (appender instanceof OutputStreamAppender<?> output
                && output.getEncoder() != null
                && output.getEncoder().getClass().getName().equals(BOOTS_STRUCTURED_ENCODER)) {
            new SanitizingJsonEncoder(asEventAppender(output)).putInto(asEventAppender(output));
        }
    }

    @Override
    public byte[] encode(ILoggingEvent event) {
        CompactConsole compact = console.compact();
        if (compact != null) {
            return compact.render(LogEvents.of(event, Map.of())).getBytes(compact.charset());
        }
        byte[] line = configured.encode(event);
        if (charset == null
                || ActiveSettings.isOff()
                || Sanitizer.isCleanJson(charset.equals(UTF_8) ? line : new String(line, charset).getBytes(UTF_8))) {
            return line;
        }
        String text = new String(line, charset);
        // A format of the user's own may write something else than JSON, or ignore the charset.
        if (!text.startsWith("{") || !Arrays.equals(text.getBytes(charset), line)) {
            return line;
        }
        Sanitizer sanitizer = new Sanitizer(
                ActiveSettings.get().options().escapes(),
                Capabilities.plain(),
                Style.NONE,
                Sanitizer.SEPARATORS + "\r",
                ActiveSettings.COUNTS);
        return sanitizer.inJsonValues(text).getBytes(charset);
    }
}
