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
import dev.ansigate.logformat.internal.console.Console;
import dev.ansigate.logformat.internal.settings.ActiveSettings;
import dev.ansigate.logformat.internal.settings.Destination;
import dev.ansigate.logformat.internal.settings.LineTarget;
import dev.ansigate.style.Style;
import java.lang.reflect.Field;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * Sanitizes the strings in Boot's structured log lines by the rules for a log file, since whoever reads the JSON may
 * print them to a terminal. It works on the finished line, because an ordinary line then costs a single scan, whereas
 * Boot's own hook for values adds reflection to every field.
 */
final class SanitizingJsonEncoder extends WrappingEncoder {

    private static final String BOOTS_STRUCTURED_ENCODER =
            "org.springframework.boot.logging.logback.StructuredLogEncoder";

    final Console console;

    private SanitizingJsonEncoder(OutputStreamAppender<ILoggingEvent> appender) {
        super(appender.getEncoder());
        Destination destination = Appenders.destinationOf(appender);
        boolean hasBootsFormat =
                destination.isConsole() && Set.of("ecs", "gelf", "logstash").contains(formatOf(configured));
        Object writer = appender.getClass() == ConsoleAppender.class ? appender.getOutputStream() : appender;
        String usersClass = Appenders.writesBytesUnchanged(appender)
                ? null
                : writer.getClass().getName();
        this.console = new Console(
                new LineTarget(destination, null, usersClass),
                Settings.none(),
                () -> hasBootsFormat
                        ? ActiveSettings.get().jsonMaskReason().get()
                        : "a JSON format of your own may hide something");
    }

    /**
     * Returns the name of the encoder's format, read by reflection since there is no getter. If the field cannot be
     * read, returns an empty string, so that the format counts as a user's own.
     */
    private static String formatOf(Encoder<ILoggingEvent> json) {
        try {
            Field format = json.getClass().getDeclaredField("format");
            return format.trySetAccessible()
                    ? String.valueOf(format.get(json)).strip().toLowerCase(Locale.ROOT)
                    : "";
        } catch (ReflectiveOperationException | SecurityException e) {
            return "";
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
        if (line.length == 0 || line[0] != '{' || Sanitizer.isCleanJson(line) || ActiveSettings.isOff()) {
            return line;
        }
        Sanitizer sanitizer = new Sanitizer(
                ActiveSettings.get().options().escapes(),
                Capabilities.plain(),
                Style.NONE,
                Sanitizer.SEPARATORS + "\r",
                ActiveSettings.COUNTS);
        // Boot's encoder does not tell its charset: it is UTF-8 unless the console or the user has another.
        for (Charset charset : List.of(UTF_8, ActiveSettings.get().stdout().charset(), StandardCharsets.ISO_8859_1)) {
            String text = new String(line, charset);
            // Boot escapes C1 controls, so an unescaped one shows that this charset is the wrong guess.
            if (Arrays.equals(text.getBytes(charset), line) && text.chars().noneMatch(c -> c >= 0x80 && c <= 0x9f)) {
                return sanitizer.inJsonValues(text).getBytes(charset);
            }
        }
        return line;
    }
}
