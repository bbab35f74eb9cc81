package dev.ansigate.logback.internal.parse;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The converter of {@code %ansi}. It only marks a style for AnsiGate to apply; run by Logback alone, it gives plain text. */
public class StyleConverter extends CompositeConverter<ILoggingEvent> {

    private boolean lastsUntilReset;
    private volatile @Nullable BiFunction<ILoggingEvent, String, String> styler;

    /** Returns whether this converter stands in for Boot's {@code %clr}. */
    public boolean isClr() {
        return false;
    }

    /**
     * Returns whether this is the form without a body, as in {@code %ansi<red>}, whose style lasts until a reset or the
     * end of the event.
     */
    public boolean lastsUntilReset() {
        return lastsUntilReset;
    }

    void markLastsUntilReset() {
        lastsUntilReset = true;
    }

    /**
     * Sets the function that styles the body when Logback runs this converter itself. It serves the events that are
     * already passing through the chain when AnsiGate is installed in the layout.
     */
    public void styleWith(BiFunction<ILoggingEvent, String, String> style) {
        styler = style;
    }

    /**
     * Returns the style words as they were written. The options are joined again because Logback splits them at every
     * comma, even within {@code rgb(1,2,3)}.
     */
    public String words() {
        return getOptionList() == null ? "" : String.join(",", getOptionList());
    }

    /**
     * Returns whether this word was written with angle brackets, as in {@code %ansi<red>}, and Logback's own parser
     * took the brackets for literal text.
     */
    public boolean isMisparsed() {
        return !lastsUntilReset
                && getChildConverter() == null
                && getNext() instanceof LiteralConverter<ILoggingEvent> literal
                && literal.convert(null).startsWith("<");
    }

    @Override
    protected String transform(ILoggingEvent event, String in) {
        BiFunction<ILoggingEvent, String, String> style = styler;
        return style == null ? in : style.apply(event, in);
    }
}
