package dev.ansigate.logformat.internal.value;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes numbers, durations, points in time, arrays and collections as people read them. */
public final class ValueText {
    private static final int MOST_ELEMENTS_IN_A_LOG = 100;

    /** A decimal that would need more zeros than this keeps its exponent, which is easier to read. */
    private static final int MOST_ZEROS = 400;

    private static final int MOST_BYTES = 32;

    /** How many more elements may be written. All arrays and collections within one value share this budget. */
    private long elementsLeft;

    private final boolean showsBytes;

    private ValueText(long mostElements, boolean showsBytes) {
        this.showsBytes = showsBytes;
        this.elementsLeft = mostElements;
    }

    /** Returns the value's text with all its elements, however many there are. */
    public static String of(Object value) {
        return new ValueText(Long.MAX_VALUE, /* showsBytes= */ true).text(value, List.of());
    }

    /**
     * Returns the text of a logged value. An array shows its first elements, and a byte array only its length, since it
     * may be a key. Any other value is written by its own {@code toString}, as in Logback.
     */
    public static String ofLogged(Object value) {
        return value.getClass().isArray()
                ? new ValueText(MOST_ELEMENTS_IN_A_LOG, /* showsBytes= */ false).text(value, List.of())
                : String.valueOf(value.toString());
    }

    private String text(@Nullable Object value, List<Object> enclosing) {
        if (value instanceof BigDecimal decimal) {
            return Math.abs((long) decimal.scale()) > MOST_ZEROS ? decimal.toString() : decimal.toPlainString();
        }
        if (value instanceof Double || value instanceof Float) {
            String shortest = value.toString();
            return shortest.contains("E")
                    ? new BigDecimal(shortest).stripTrailingZeros().toPlainString()
                    : shortest;
        }
        if (value instanceof Duration duration) {
            return duration(duration);
        }
        String dateAndTime = dateAndTime(value);
        if (dateAndTime != null) {
            return dateAndTime;
        }
        if (value instanceof byte[] bytes) {
            return bytes(bytes);
        }
        // The content is not shown, since passwords are kept in char arrays.
        if (value instanceof char[] chars) {
            return "(" + chars.length + " characters)";
        }
        if (value != null
                && (value.getClass().isArray()
                        || (value instanceof Collection
                                && value.getClass().getName().startsWith("java.")))) {
            return items(value, enclosing);
        }
        return value == null ? "null" : String.valueOf(value.toString());
    }

    @SuppressWarnings("ReferenceEquality") // A collection that holds itself cannot be compared.
    private String items(Object container, List<Object> enclosing) {
        if (enclosing.stream().anyMatch(holder -> holder == container)) {
            return "[...]";
        }
        List<Object> path = new ArrayList<>(enclosing);
        path.add(container);
        Object array = container instanceof Collection<?> collection ? collection.toArray() : container;
        int length = Array.getLength(array);
        StringJoiner items = new StringJoiner(", ", "[", "]");
        int shown = 0;
        while (shown < length && elementsLeft > 0) {
            elementsLeft--;
            items.add(text(Array.get(array, shown++), path));
        }
        return (shown < length ? items.add("... " + (length - shown) + " more") : items).toString();
    }

    /**
     * Returns the text of a point in time, or null for any other value. JDBC's subclasses of {@code Date} stand for
     * local times, so they keep their own text.
     */
    @SuppressWarnings("JavaUtilDate")
    private static @Nullable String dateAndTime(@Nullable Object value) {
        if (value instanceof Instant instant) {
            return withoutZone(instant) + " UTC";
        }
        if (value instanceof FileTime time) {
            return dateAndTime(time.toInstant());
        }
        if (value instanceof Date date && date.getClass() == Date.class) {
            return dateAndTime(date.toInstant());
        }
        if (value instanceof Calendar calendar) {
            return dateAndTime(calendar.toInstant());
        }
        if (value instanceof LocalDateTime local) {
            return withoutZone(local.toInstant(ZoneOffset.UTC));
        }
        if (value instanceof OffsetDateTime time) {
            return dateAndTime(time.toZonedDateTime());
        }
        if (value instanceof ZonedDateTime time) {
            return dateAndTime(time.toLocalDateTime()) + " "
                    + (time.getOffset().equals(ZoneOffset.UTC) ? "UTC" : time.getOffset());
        }
        return null;
    }

    private static String withoutZone(Instant instant) {
        return instant.truncatedTo(ChronoUnit.MILLIS)
                .toString()
                .replace('T', ' ')
                .replace("Z", "");
    }

    private String bytes(byte[] bytes) {
        return bytes.length == 0 || !showsBytes
                ? "(" + bytes.length + " bytes)"
                : bytes.length <= MOST_BYTES
                        ? "0x" + HexFormat.of().formatHex(bytes)
                        : "0x" + HexFormat.of().formatHex(bytes, 0, MOST_BYTES / 4) + "... (" + bytes.length
                                + " bytes)";
    }

    private static String duration(Duration duration) {
        BigDecimal all = BigDecimal.valueOf(duration.getSeconds())
                .add(BigDecimal.valueOf(duration.getNano(), 9))
                .abs();
        String sign = duration.isNegative() ? "-" : "";
        if (all.signum() > 0 && all.compareTo(BigDecimal.ONE) < 0) {
            return sign
                    + all.movePointRight(3)
                            .round(new MathContext(3))
                            .stripTrailingZeros()
                            .toPlainString() + "ms";
        }
        StringJoiner parts = new StringJoiner(" ", sign, "").setEmptyValue("0s");
        BigDecimal rest = all.setScale(3, RoundingMode.DOWN);
        int[] seconds = {86_400, 3600, 60};
        for (int i = 0; i < seconds.length; i++) {
            BigDecimal[] split = rest.divideAndRemainder(BigDecimal.valueOf(seconds[i]));
            if (split[0].signum() > 0) {
                parts.add(split[0].toBigInteger() + "dhm".substring(i, i + 1));
            }
            rest = split[1];
        }
        return (rest.signum() > 0 ? parts.add(rest.stripTrailingZeros().toPlainString() + "s") : parts).toString();
    }
}
