package dev.ansigate.widgets.internal.layout;

import dev.ansigate.logformat.internal.value.ValueText;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives the text of a value in a cell or a label, and tells how a table should lay it out. */
public final class ValueFormatter {
    private static final int LONGEST_ID = 40;
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212\\p{Sc}]{0,2}[0-9][0-9.,' ]*+[%\\p{Sc}]?");

    private ValueFormatter() {}

    /** Null and an empty optional are empty. */
    public static String text(@Nullable Object value) {
        Object present = unwrapped(value);
        return present == null ? "" : ValueText.of(present);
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
                || value instanceof Calendar
                || value instanceof FileTime
                || value instanceof UUID
                || (text.length() <= LONGEST_ID
                        && text.indexOf(' ') < 0
                        && text.indexOf('\n') < 0
                        && text.chars().anyMatch(Character::isDigit));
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
}
