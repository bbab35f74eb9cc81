package dev.ansigate.widgets.internal.input;

import dev.ansigate.style.Theme;
import dev.ansigate.text.StyledText;
import org.jspecify.annotations.Nullable;

/**
 * The text before the cursor.
 *
 * @param hint what stands in brackets, such as {@code y/N}; may be empty
 * @param byDefault the answer that an empty line stands for, or null
 */
public record Prompt(String question, String hint, @Nullable String byDefault) {
    /** The question without spaces or a colon at its end. */
    public String title() {
        return question.strip().replaceFirst(":$", "");
    }

    /** Controls in the question and the hint are escaped. */
    public StyledText styled(Theme theme) {
        return StyledText.builder()
                .append(title(), theme.parse("heading"))
                .append(hint.isEmpty() ? "" : " [" + hint + "]", theme.parse("muted"))
                .append(title().endsWith("?") ? " " : ": ")
                .build();
    }
}
