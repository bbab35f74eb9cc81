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

    /** Whether it stands for Boot's {@code %clr}. */
    public boolean isClr() {
        return false;
    }

    /** Whether it is the form without a body, as in {@code %ansi<red>}. */
    public boolean lastsUntilReset() {
        return lastsUntilReset;
    }

    void lastUntilReset() {
        lastsUntilReset = true;
    }

    /** For the events that are already on their way through the chain when AnsiGate is installed in its layout. */
    public void styleWith(BiFunction<ILoggingEvent, String, String> style) {
        styler = style;
    }

    /** Logback splits options at every comma, even within {@code rgb(1,2,3)}. */
    public String words() {
        return getOptionList() == null ? "" : String.join(",", getOptionList());
    }

    /** Whether Logback's own parser has come upon the angle form here, and taken it for text. */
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
