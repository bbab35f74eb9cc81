package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.classic.pattern.KeyValuePairConverter;
import ch.qos.logback.classic.pattern.MaskedKeyValuePairConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.logback.internal.ActiveSettings;
import dev.ansigate.logback.internal.LogOptions;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import dev.ansigate.text.internal.Sanitizer;
import dev.ansigate.text.internal.SequenceCounts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** Chooses how each converter's text is written. Where the pattern gives text a colour, it gets no other. */
final class EventFormat {

    private final EventText text;
    private final Theme theme;
    private final LogOptions options;
    private final Capabilities capabilities;
    private final boolean console;
    private final boolean addsKeyValues;

    EventFormat(List<Part> parts, Capabilities capabilities, Theme theme, LogOptions options, boolean console) {
        this(
                capabilities,
                theme,
                options,
                console,
                console && options.keyValues() && !showsKeyValues(parts),
                ActiveSettings.COUNTS);
    }

    private EventFormat(
            Capabilities capabilities,
            Theme theme,
            LogOptions options,
            boolean console,
            boolean addsKeyValues,
            SequenceCounts counts) {
        this.text = new EventText(capabilities, theme, options, counts);
        this.theme = theme;
        this.options = options;
        this.capabilities = capabilities;
        this.console = console;
        this.addsKeyValues = addsKeyValues;
    }

    EventFormat uncounted() {
        return new EventFormat(capabilities, theme, options, console, false, new SequenceCounts());
    }

    Step stepFor(Source source, @Nullable Fit fit, @Nullable KnownValues known, Style style) {
        Step special = specialStep(source, style);
        if (special != null) {
            return fit == null ? special : fit.around(new Step[] {special}, style);
        }
        Step value = new ValueStep(source, fit, style, text, known);
        return fit == null && source.converter().getClass() == DateConverter.class
                ? new DateStep(source, style, value)
                : value;
    }

    private @Nullable Step specialStep(Source source, Style style) {
        Converter<ILoggingEvent> converter = source.converter();
        Function<String, Style> roles = role -> takesRoles(style) ? style.and(theme.parse(role)) : style;
        if (converter instanceof MessageConverter && options.highlight() && takesRoles(style)) {
            Highlighter highlighter = new Highlighter(style, roles);
            return (event, out) -> {
                String message = source.read(event);
                // A message with sequences of its own is either styled already or suspect.
                if (Sanitizer.isClean(message)) {
                    highlighter.write(message, text.marking(out));
                } else {
                    text.write(message, style, out);
                }
            };
        }
        if (converter instanceof ThrowableHandlingConverter) {
            return new StackTraceStep(
                    source, text, style, roles, options.applicationPackages(), console && options.fold());
        }
        return null;
    }

    /** The key-value pairs, where they are to follow this part. */
    Optional<Step> stepAfter(Part.Value value, Style style) {
        if (!addsKeyValues || !(value.converter() instanceof MessageConverter)) {
            return Optional.empty();
        }
        Style key = takesRoles(style) ? style.and(theme.parse("key")) : style;
        return Optional.of((event, out) -> {
            for (KeyValuePair pair : Objects.requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())) {
                out.append(" ", style);
                text.write(pair.key + "=", key, out);
                text.write(quoted(pair.value), style, out);
            }
        });
    }

    private boolean takesRoles(Style style) {
        return capabilities.shouldEmitAnsi() && style.foreground() == null && style.background() == null;
    }

    private static String quoted(@Nullable Object value) {
        try {
            return "\"" + value + "\"";
        } catch (RuntimeException e) {
            return "[FAILED toString()]";
        }
    }

    private static boolean showsKeyValues(List<Part> parts) {
        return parts.stream()
                .anyMatch(part -> part instanceof Part.Styled styled
                        ? showsKeyValues(styled.body())
                        : part instanceof Part.Value value && showsKeyValues(value.converter()));
    }

    private static boolean showsKeyValues(@Nullable Converter<ILoggingEvent> first) {
        for (Converter<ILoggingEvent> each = first; each != null; each = each.getNext()) {
            if (each instanceof KeyValuePairConverter
                    || each instanceof MaskedKeyValuePairConverter
                    || (each instanceof CompositeConverter<ILoggingEvent> composite
                            && showsKeyValues(composite.getChildConverter()))) {
                return true;
            }
        }
        return false;
    }
}
