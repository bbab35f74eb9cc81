package dev.ansigate.logback.internal.line;

import ch.qos.logback.classic.pattern.DateConverter;
import ch.qos.logback.classic.pattern.KeyValuePairConverter;
import ch.qos.logback.classic.pattern.MaskedKeyValuePairConverter;
import ch.qos.logback.classic.pattern.MessageConverter;
import ch.qos.logback.classic.pattern.ThrowableHandlingConverter;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.Converter;
import dev.ansigate.internal.compact.HiddenKeys;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.trace.StackTraces;
import dev.ansigate.logback.internal.pattern.Chain;
import dev.ansigate.logback.internal.pattern.Part;
import dev.ansigate.logback.internal.pattern.Source;
import dev.ansigate.logback.internal.settings.LogOptions;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.KeyValuePair;

/** Chooses how each converter's text is written. Where the pattern gives text a colour, it gets no other. */
final class EventFormat {

    private final Plan plan;
    private final LogOptions options;
    private final EventText text;
    private final EventText textOfUsersConverter;
    private final boolean addsKeyValues;

    EventFormat(Plan plan, Chain chain) {
        this.plan = plan;
        this.options = plan.options();
        this.text = new EventText(plan, plan.sanitizer());
        this.textOfUsersConverter = new EventText(plan, plan.sanitizerForUsersConverter(options.escapes()));
        this.addsKeyValues = plan.addsKeyValues() && !showsKeyValues(chain);
    }

    EventText text() {
        return text;
    }

    EventText textOf(Source source) {
        return Chain.isStock(source.converter()) ? text : textOfUsersConverter;
    }

    Step stepFor(Part.Value value, Style style) {
        Source source = value.source();
        Fit fit = Fit.of(source.width());
        Ink special = specialInk(source, style);

        if (special != null) {
            Step step = (event, out) -> special.write(source.read(event), event, out);
            return fit == null ? step : fit.around(new Step[] {step}, style);
        }
        // There are few consoles, but there may be thousands of files, and memory must not grow with them.
        Step step = new ValueStep(
                source, fit, style, textOf(source), plan.destination().isConsole() ? value.known() : null);
        return fit == null && source.converter().getClass() == DateConverter.class
                ? new DateStep(source, style, step)
                : step;
    }

    /** For a converter inside a composite. */
    Piece.Reader readerFor(Source source, Style style) {
        EventText text = textOf(source);
        Ink part = text.ink(style);
        Ink whole = Objects.requireNonNullElse(
                specialInk(source, style), source.endsTheLine() ? text.linesInk(style) : part);
        Fit fit = Fit.of(source.width());
        return (event, into) -> into.add(
                new Piece(fit == null ? source.read(event) : fit.apply(source.read(event)), style, whole, part));
    }

    private @Nullable Ink specialInk(Source source, Style style) {
        Converter<ILoggingEvent> converter = source.converter();
        EventText text = textOf(source);
        Function<String, Style> roles = role -> takesRoles(style) ? style.and(plan.role(role)) : style;
        Highlighter highlighter =
                converter instanceof MessageConverter && takesRoles(style) ? plan.highlighter(style) : null;
        if (highlighter != null) {
            return (message, event, out) -> {
                // A message with sequences of its own is either styled already or suspect.
                if (Sanitizer.isClean(message)) {
                    highlighter.writeMessage(message, text.marking(out));
                } else {
                    text.write(message, style, out);
                }
            };
        }
        // Otherwise a trace is text like any other, and is only scanned for controls.
        if (converter instanceof ThrowableHandlingConverter
                && (takesRoles(style) || plan.indents() || plan.foldsTraces())) {
            return new StackTraceInk(
                    new StackTraces(
                            text,
                            style,
                            roles,
                            options.applicationPackages(),
                            plan.foldsTraces(),
                            base -> takesRoles(style) ? plan.highlighter(base) : null),
                    text,
                    style);
        }
        return null;
    }

    /** The key-value pairs, where they are to follow this part. */
    Optional<Step> stepAfter(Part.Value value, Style style) {
        if (!addsKeyValues || !(value.source().converter() instanceof MessageConverter)) {
            return Optional.empty();
        }
        Style key = takesRoles(style) ? style.and(plan.role("key")) : style;
        HiddenKeys hiddenKeys = new HiddenKeys(options.hiddenKeys(), options.shownKeys());
        return Optional.of((event, out) -> {
            for (KeyValuePair pair : Objects.requireNonNullElse(event.getKeyValuePairs(), List.<KeyValuePair>of())) {
                if (pair == null || hiddenKeys.hides(String.valueOf(pair.key))) {
                    continue;
                }
                out.append(" ", style);
                text.write(pair.key + "=", key, out);
                text.write('"' + CompactStep.textOf(pair.value) + '"', style, out);
            }
        });
    }

    private boolean takesRoles(Style style) {
        return plan.highlights() && style.foreground() == null && style.background() == null;
    }

    private static boolean showsKeyValues(Chain chain) {
        return chain.all().stream()
                .anyMatch(each -> each instanceof KeyValuePairConverter || each instanceof MaskedKeyValuePairConverter);
    }
}
