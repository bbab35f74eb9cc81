package dev.ansigate.logback.internal.pattern;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.LiteralConverter;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What {@code %ansi} is in a chain of converters. The style is the layout's to apply, so by itself it is plain. */
public class StyleWord extends CompositeConverter<ILoggingEvent> {

    private boolean lastsUntilReset;
    private volatile @Nullable BiFunction<ILoggingEvent, String, String> painter;

    /** Whether it stands for Boot's {@code %clr}. */
    protected boolean isClr() {
        return false;
    }

    /** Whether it is the form without a body, as in {@code %ansi<red>}. */
    boolean lastsUntilReset() {
        return lastsUntilReset;
    }

    void lastUntilReset() {
        lastsUntilReset = true;
    }

    /** For the events that are already on their way through the chain when its layout is adopted. */
    public void paintWith(BiFunction<ILoggingEvent, String, String> style) {
        painter = style;
    }

    /** Logback splits options at every comma, even within {@code rgb(1,2,3)}. */
    public String words() {
        return getOptionList() == null ? "" : String.join(",", getOptionList());
    }

    /** Whether Logback's own parser has come upon the angle form here, and taken it for text. */
    public boolean isMisread() {
        return !lastsUntilReset
                && getChildConverter() == null
                && getNext() instanceof LiteralConverter<ILoggingEvent> literal
                && literal.convert(null).startsWith("<");
    }

    @Override
    protected String transform(ILoggingEvent event, String in) {
        BiFunction<ILoggingEvent, String, String> style = painter;
        return style == null ? in : style.apply(event, in);
    }
}
