package dev.ansigate.widgets.internal.input;

import dev.ansigate.text.StyledText;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The choices of one question, and the reading of an answer that is typed as a line.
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
    private static final int MOST_LABELS_LISTED = 20;

    /** A typed answer names no choice. The message says what can be typed. */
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

    /** The position of the choice with this label, in this case or else in any, or with this name; else -1. */
    public int positionOf(String text) {
        List<String> texts = labels.stream().map(StyledText::text).toList();
        return texts.contains(text)
                ? texts.indexOf(text)
                : IntStream.range(0, 2 * texts.size())
                        .filter(i -> (i < texts.size() ? texts : names)
                                .get(i % texts.size())
                                .equalsIgnoreCase(text))
                        .map(i -> i % texts.size())
                        .findFirst()
                        .orElse(-1);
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

    /** Reads labels or positions; a label beats a position. It throws {@link NoSuchChoiceException} for anything else. */
    List<Integer> parse(String answer) {
        if (answer.isEmpty()) {
            if (defaults == null && mode == Mode.ONE) {
                throw new NoSuchChoiceException("An answer is needed.");
            }
            return Objects.requireNonNullElse(defaults, List.of());
        }
        if (mode == Mode.ONE || positionOf(answer) >= 0) {
            return List.of(parseOne(answer));
        }
        return answer.equalsIgnoreCase("none")
                ? List.of()
                : Stream.of(answer.split(answer.contains(",") ? "," : " "))
                        .map(String::strip)
                        .filter(part -> !part.isEmpty())
                        .map(this::parseOne)
                        .distinct()
                        .sorted()
                        .toList();
    }

    private int parseOne(String answer) {
        int position = positionOf(answer);
        int number = answer.matches("[0-9]{1,9}") ? Integer.parseInt(answer) : 0;
        if (position >= 0 || (number >= 1 && number <= labels.size())) {
            return position >= 0 ? position : number - 1;
        }
        String listed =
                labels.stream().limit(MOST_LABELS_LISTED).map(StyledText::text).collect(Collectors.joining(", "));
        throw new NoSuchChoiceException(
                (isNumbered() ? "Type a number from 1 to " + labels.size() + ", or one of: " : "Type one of: ")
                        + listed
                        + (labels.size() > MOST_LABELS_LISTED ? " and so on." : "."));
    }
}
