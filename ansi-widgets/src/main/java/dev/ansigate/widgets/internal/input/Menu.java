package dev.ansigate.widgets.internal.input;

import dev.ansigate.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices of one question.
 *
 * @param labels each is one line without controls
 * @param names a second name for each choice, such as that of an enum's constant; may be empty
 * @param defaults the positions that an empty answer takes, or null
 */
public record Menu(
        String question,
        List<StyledText> labels,
        List<String> names,
        @Nullable List<Integer> defaults,
        Mode mode) {

    /** A typed answer names no choice, or is ambiguous. The message says what can be typed. */
    public static final class NoSuchChoiceException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        NoSuchChoiceException(String message) {
            super(message);
        }
    }

    /** How many may be chosen. */
    public enum Mode {
        ONE,
        MANY
    }

    /** The labels of the chosen, separated by commas. */
    public StyledText describe(List<Integer> positions) {
        StyledText.Builder text = StyledText.builder();
        for (int i = 0; i < positions.size(); i++) {
            text.append(i == 0 ? "" : ", ").append(labels.get(positions.get(i)));
        }
        return positions.isEmpty() ? StyledText.of("none") : text.build();
    }

    /** Numbers in front of the choices would mislead if a choice is a number itself. */
    boolean isNumbered() {
        return labels.stream().noneMatch(label -> label.text().matches("[0-9]+"));
    }
}
