package dev.ansigate.widgets.internal.layout;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the values in cells and labels into readable text: numbers, durations, instants, arrays and collections. */
public final class ValueFormatter {
    /** Past this many zeros, an exponent is the more readable. */
    private static final int MOST_ZEROS = 400;

    private static final int MOST_BYTES = 32;
    private static final int LONGEST_ID = 40;
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212\\p{Sc}]{0,2}[0-9][0-9.,' ]*+[%\\p{Sc}]?");

    private ValueFormatter() {}

    /** Null and an empty optional are empty. */
    public static String text(@Nullable Object value) {
        Object present = unwrapped(value);
        return present == null ? "" : text(present, List.of());
    }

    public static @Nullable Object unwrapped(@Nullable Object value) {
        return value instanceof Optional<?> optional ? optional.orElse(null) : value;
    }

    /** Whether a text is a number, with its sign, separators and currency. */
    public static boolean looksLikeANumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether a line break would make the value hard to read or to copy: a number, a date or an id. */
    public static boolean isUnbreakable(@Nullable Object value, String text) {
        return value instanceof Number
                || value instanceof TemporalAccessor
                || value instanceof Duration
                || value instanceof java.util.Date
                || value instanceof UUID
                || (text.length() <= LONGEST_ID
                        && text.indexOf(' ') < 0
                        && text.indexOf('\n') < 0
                        && text.chars().anyMatch(Character::isDigit));
    }

    private static String text(@Nullable Object value, List<Object> enclosing) {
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
        if (value instanceof Instant instant) {
            return instant.truncatedTo(ChronoUnit.MILLIS)
                    .toString()
                    .replace('T', ' ')
                    .replace("Z", " UTC");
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
    private static String items(Object container, List<Object> enclosing) {
        if (enclosing.stream().anyMatch(holder -> holder == container)) {
            return "[...]";
        }
        List<Object> path = new ArrayList<>(enclosing);
        path.add(container);
        StringJoiner items = new StringJoiner(", ", "[", "]");
        elements(container).forEach(item -> items.add(text(item, path)));
        return items.toString();
    }

    /** Of a collection, or an array of any type. */
    public static List<@Nullable Object> elements(Object container) {
        if (container instanceof Collection<?> collection) {
            return new ArrayList<>(collection);
        }
        List<@Nullable Object> elements = new ArrayList<>();
        for (int i = 0; i < java.lang.reflect.Array.getLength(container); i++) {
            elements.add(java.lang.reflect.Array.get(container, i));
        }
        return elements;
    }

    private static String bytes(byte[] bytes) {
        return bytes.length == 0
                ? "(0 bytes)"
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
