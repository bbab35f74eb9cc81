package dev.ansigate.logformat.internal.compact;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Writes the time, level, request and logger, always in the same number of cells. Safe to share. */
public final class LinePrefix {
    private static final int ID_CELLS = 4;
    private static final int NARROW_HANG = 11;
    private static final int SMALL_HANG = 4;
    private static final int LEAST_WIDTH_TO_HANG = 40;
    private static final int REQUEST_ROLES = 6;
    private static final int MOST_REMEMBERED = 2048;
    private static final int LONGEST_REMEMBERED = 300;

    /** The width of the prefix. The narrow form has no milliseconds, and a shorter logger name. */
    public enum Form {
        WIDE,
        NARROW;

        public static Form forWidth(int width) {
            return width < 100 ? NARROW : WIDE;
        }
    }

    private record Second(long start, String text) {}

    private record Label(String text, Style style) {}

    private final boolean millis;
    private final int loggerCells;
    private final Function<String, Style> roles;
    private final Predicate<String> isApplicationLogger;
    private final String ellipsis;
    private final Style time;
    private final List<Style> tagStyles = new ArrayList<>();
    private final Map<String, Label> levels = new ConcurrentHashMap<>();
    private final Map<String, Label> threads = new ConcurrentHashMap<>();
    private final Map<String, Label> loggers = new ConcurrentHashMap<>();
    private volatile Second second = new Second(Long.MIN_VALUE, "");

    /** Creates the prefix of request lines, which have no logger. */
    public LinePrefix(Form form, Function<String, Style> roles) {
        this(form, roles, logger -> false, "");
    }

    LinePrefix(Form form, Function<String, Style> roles, Predicate<String> isApplicationLogger, String ellipsis) {
        this.ellipsis = ellipsis;
        this.millis = form == Form.WIDE;
        this.loggerCells = form == Form.WIDE ? 20 : 12;
        this.roles = roles;
        this.isApplicationLogger = isApplicationLogger;
        this.time = roles.apply("log-time");
        for (int i = 1; i <= REQUEST_ROLES; i++) {
            tagStyles.add(roles.apply("request-" + i));
        }
    }

    public int cells() {
        return (millis ? 13 : 9) + 6 + ID_CELLS + 1 + loggerCells + 1;
    }

    /**
     * Returns the column in which the further rows of a message start. On a narrow terminal they start below the
     * prefix.
     */
    public int hang(int width) {
        return millis ? cells() : width < LEAST_WIDTH_TO_HANG ? SMALL_HANG : NARROW_HANG;
    }

    void write(CompactLayout.Entry entry, TextSink out) {
        writeTime(entry.time(), out);
        write(cachedLabel(levels, entry.level(), this::level), out);
        write(tag(entry.traceId(), entry.thread()), out);
        write(cachedLabel(loggers, entry.logger(), this::logger), out);
        out.appendLine(" ", Style.NONE);
    }

    /** Writes the start of a request line, with the status in place of a level. Returns the number of cells written. */
    public int writeUpToLogger(
            long epochMillis, String status, Style style, @Nullable String traceId, String thread, TextSink out) {
        writeTime(epochMillis, out);
        write(new Label((status + "     ").substring(0, 5), style), out);
        write(tag(traceId, thread), out);
        out.appendLine(" ", Style.NONE);
        return cells() - loggerCells - 1;
    }

    private Label tag(@Nullable String trace, String thread) {
        return trace != null
                ? new Label(ShortNames.ofTrace(trace, ID_CELLS), colorOf(trace))
                : cachedLabel(threads, thread, this::thread);
    }

    private static void write(Label label, TextSink out) {
        out.appendLine(" ", Style.NONE);
        out.appendLine(label.text(), label.style());
    }

    private void writeTime(long epochMillis, TextSink out) {
        int fraction = Math.floorMod(epochMillis, 1000);
        Second known = second;
        if (known.start() != epochMillis - fraction) {
            LocalTime clock = LocalTime.ofInstant(Instant.ofEpochMilli(epochMillis - fraction), ZoneId.systemDefault());
            known = new Second(
                    epochMillis - fraction, DateTimeFormatter.ISO_LOCAL_TIME.format(clock) + (millis ? "." : ""));
            second = known;
        }
        out.appendLine(known.text(), time);
        if (millis) {
            out.append(Integer.toString(1000 + fraction), 1, 4, time);
        }
    }

    private Label level(String name) {
        return new Label((name + "     ").substring(0, 5), roles.apply("level-" + name.toLowerCase(Locale.ROOT)));
    }

    private Label thread(String name) {
        String text = ShortNames.ofThread(name, ID_CELLS);
        return new Label(text, text.isBlank() ? Style.NONE : colorOf(name));
    }

    private Label logger(String name) {
        return new Label(
                ShortNames.ofLogger(name, loggerCells, ellipsis),
                roles.apply(isApplicationLogger.test(name) ? "log-app-logger" : "log-logger"));
    }

    private Style colorOf(String id) {
        return tagStyles.get(Math.floorMod(id.hashCode(), REQUEST_ROLES));
    }

    private static Label cachedLabel(Map<String, Label> known, String name, Function<String, Label> maker) {
        Label label = known.get(name);
        if (label == null) {
            label = maker.apply(name);
            if (known.size() < MOST_REMEMBERED && name.length() <= LONGEST_REMEMBERED) {
                known.put(name, label);
            }
        }
        return label;
    }
}
