package dev.ansigate.autoconfigure.internal.settings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.capability.ColorModel;
import dev.ansigate.style.Style;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginProvider;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.io.Resource;

/** One property as it was typed, less the spaces around it, and where it came from. */
public record Setting(String name, String value, @Nullable Origin origin) {

    private static final Set<String> TRUE = Set.of("true", "on", "yes", "1");
    private static final Set<String> FALSE = Set.of("false", "off", "no", "0");

    boolean isTrue() {
        return TRUE.contains(value.toLowerCase(Locale.ROOT));
    }

    boolean asBoolean() {
        if (!isTrue() && !FALSE.contains(value.toLowerCase(Locale.ROOT))) {
            throw invalid("It is neither true nor false.", "Write true or false.");
        }
        return isTrue();
    }

    int asCells() {
        if (!value.matches("[1-9][0-9]{0,4}")) {
            throw invalid("It is not a number of cells.", "Write a whole number from 1 to 99999, such as 100.");
        }
        return Integer.parseInt(value);
    }

    /** The reader gives null for a value that is none of the choices. */
    public <T> T as(Function<String, @Nullable T> reader, String choices) {
        T result = reader.apply(value);
        if (result == null) {
            throw invalid("It is not one of the choices.", "Write " + choices + ".");
        }
        return result;
    }

    ColorModel asColorModel() {
        return switch (fold(value)) {
            case "8", "basic8" -> ColorModel.BASIC_8;
            case "16", "basic16" -> ColorModel.BASIC_16;
            case "256", "indexed256" -> ColorModel.INDEXED_256;
            case "truecolor", "24bit" -> ColorModel.TRUE_COLOR;
            default -> throw invalid("It is not a colour depth.", "Write 8, 16, 256 or truecolor.");
        };
    }

    public Style asStyle(Theme theme) {
        checkNoColorBecameAComment(theme);
        try {
            return theme.parse(value);
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()), "Write a style such as 'bold red' or '#ff8800 on blue'.");
        }
    }

    public InvalidSettingException invalid(String reason, String action) {
        return value.indexOf(0) >= 0
                ? new InvalidSettingException(this, "The file seems to be in UTF-16.", "Save it as UTF-8.")
                : new InvalidSettingException(this, reason, action);
    }

    /** Case, dashes, underscores and, in the names of environment variables, dots make no difference. */
    static String fold(String text) {
        return text.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(".", "");
    }

    /** YAML reads {@code error: bold #ff0000} as {@code bold}. Only the file can tell that something was lost. */
    void checkNoColorBecameAComment(Theme theme) {
        String line = yamlLine();
        int hash = line.indexOf(" #", line.indexOf(':'));
        if (hash < 0
                || value.contains("#")
                || line.substring(0, hash).stripTrailing().matches(".*['\"]")) {
            return;
        }
        String comment = line.substring(hash + 1).split("\\s#\\s", 2)[0].strip();
        if (theme.tryParse(comment).isPresent()) {
            throw invalid(
                    "YAML took " + comment + " for a comment.",
                    "Quote it: \"" + (value + " " + comment).strip() + "\"");
        }
    }

    private String yamlLine() {
        Origin source = origin instanceof OriginProvider provider ? provider.getOrigin() : origin;
        if (source instanceof TextResourceOrigin text && text.getLocation() != null) {
            Resource file = text.getResource();
            if (file != null && String.valueOf(file.getFilename()).matches("(?i).*\\.ya?ml")) {
                try {
                    return TextFiles.decode(file.getContentAsByteArray(), UTF_8)
                            .lines()
                            .skip(text.getLocation().getLine())
                            .findFirst()
                            .orElse("");
                } catch (IOException goneSinceItWasLoaded) {
                    return "";
                }
            }
        }
        return "";
    }
}
