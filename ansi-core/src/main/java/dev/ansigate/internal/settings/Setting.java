package dev.ansigate.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One property as it was typed, less the spaces and quotes around it.
 *
 * @param origin where it was written; its {@code toString} goes into error messages
 */
public record Setting(String name, String value, @Nullable Object origin) {
    private static final Set<String> TRUE = Set.of("true", "on", "yes", "1");
    private static final Set<String> FALSE = Set.of("false", "off", "no", "0");

    public Setting {
        value = trim(value);
    }

    /** A properties file keeps quotes, and reads a pasted no-break space as two Latin-1 characters. */
    public static String trim(String value) {
        String text = value.replace("\u00c2\u00a0", " ").replace('\u00a0', ' ').strip();
        boolean quoted = text.length() > 1
                && (text.startsWith("\"") || text.startsWith("'"))
                && text.endsWith(text.substring(0, 1));
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    /** The form in which names and words are compared: without case, dashes, underscores and dots. */
    public static String normalize(String text) {
        return text.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(".", "");
    }

    public boolean isTrue() {
        return TRUE.contains(value.toLowerCase(Locale.ROOT));
    }

    public boolean asBoolean() {
        if (!isTrue() && !FALSE.contains(value.toLowerCase(Locale.ROOT))) {
            throw invalid("It is neither true nor false.", "Write true or false.");
        }
        return isTrue();
    }

    /** The constant with this name, in any case. */
    public <E extends Enum<E>> E asEnum(Class<E> type) {
        List<String> names = new ArrayList<>();
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(value)) {
                return constant;
            }
            names.add(constant.name().toLowerCase(Locale.ROOT));
        }
        String last = names.remove(names.size() - 1);
        throw invalid("It is not one of the choices.", "Write " + String.join(", ", names) + " or " + last + ".");
    }

    /** An exception that names this property, what is wrong with it, and what to do. */
    public InvalidSettingException invalid(String reason, String action) {
        return value.indexOf(0) >= 0
                ? new InvalidSettingException(this, "The file seems to be in UTF-16.", "Save it as UTF-8.")
                : new InvalidSettingException(this, reason, action);
    }
}
