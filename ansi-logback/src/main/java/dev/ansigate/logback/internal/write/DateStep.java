package dev.ansigate.logback.internal.write;

import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.spi.LoggingEvent;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logback.internal.analyze.ConverterCall;
import dev.ansigate.style.Style;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Writes the date with two calls of Logback's date converter a second, instead of one a millisecond. If the texts for
 * the first and the last millisecond of a second differ only in {@code 000} against {@code 999}, those three digits are
 * all that has to be filled in for each event.
 */
public final class DateStep implements Step {

    private static final String[] MILLIS = new String[1000];

    /**
     * The formatted date of one second, split around its milliseconds. If the format shows no milliseconds,
     * {@code before} is the whole text and {@code after} is null. If the text cannot be reused, both are null.
     */
    private record Second(
            long start, @Nullable String before, @Nullable String after) {}

    private final ConverterCall original;
    private final Style style;
    private final Step fallback;
    private volatile Second last = new Second(Long.MAX_VALUE, null, null);

    public DateStep(ConverterCall original, Style style, Step fallback) {
        this.original = original;
        this.style = style;
        this.fallback = fallback;
    }

    @Override
    public void write(ILoggingEvent event, TextSink out) {
        int millis = Math.floorMod(event.getTimeStamp(), 1000);
        long start = event.getTimeStamp() - millis;
        Second second = last;
        if (second.start() != start) {
            second = secondFrom(start);
            last = second;
        }
        if (second.before() == null) {
            fallback.write(event, out);
            return;
        }
        out.appendLine(second.before(), style);
        if (second.after() != null) {
            out.appendLine(digits(millis), style);
            out.appendLine(second.after(), style);
        }
    }

    /**
     * Returns the milliseconds as three digits. The table is filled on demand, so that it costs nothing at start-up. It
     * needs no lock, since a race only creates an equal string twice.
     */
    private static String digits(int millis) {
        String digits = MILLIS[millis];
        if (digits == null) {
            digits = Integer.toString(1000 + millis).substring(1);
            MILLIS[millis] = digits;
        }
        return digits;
    }

    private Second secondFrom(long start) {
        String first = format(start);
        String end = format(start + 999);
        int at = Arrays.mismatch(first.toCharArray(), end.toCharArray());
        boolean known = at < 0
                || (first.startsWith("000", at)
                        && end.startsWith("999", at)
                        && first.substring(at + 3).equals(end.substring(at + 3)));
        if (!known || !Sanitizer.isOneCleanLine(first)) {
            return new Second(start, null, null);
        }
        return at < 0
                ? new Second(start, first, null)
                : new Second(start, first.substring(0, at), first.substring(at + 3));
    }

    private String format(long time) {
        LoggingEvent probe = new LoggingEvent();
        probe.setTimeStamp(time);
        return original.read(probe);
    }
}
