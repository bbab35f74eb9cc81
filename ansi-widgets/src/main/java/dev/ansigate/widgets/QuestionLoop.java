package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.Dialog;
import dev.ansigate.widgets.internal.input.LineEditor;
import dev.ansigate.widgets.internal.input.LineReader;
import dev.ansigate.widgets.internal.input.Menu;
import dev.ansigate.widgets.internal.input.PlainDialog;
import dev.ansigate.widgets.internal.input.Prompt;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.live.TerminalOwner;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks one of the {@link Questions} until it has an answer that can be used, in plain lines or through a line editor.
 */
final class QuestionLoop {
    private static final int ATTEMPTS_WITHOUT_A_TERMINAL = 5;

    private final AnsiConsole console;
    private final LineReader input;

    /**
     * One attempt at an answer. It gives null at the end of the input, and throws a {@link Refusal} for a wrong answer.
     */
    private interface Attempt<T> {
        @Nullable
        Answer<T> make(Dialog dialog) throws IOException;
    }

    /** Its message is shown, and the question is asked again. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String reason, @Nullable RuntimeException cause) {
            super(reason, cause);
        }
    }

    private record Answer<T>(T value, StyledText shown) {}

    QuestionLoop(AnsiConsole console, LineReader input) {
        this.console = console;
        this.input = input;
    }

    char[] password(String question) {
        return askUntilAnswered(
                question, null, dialog -> secretAnswer(dialog.readSecret(new Prompt(question, "", null))));
    }

    char[] newPassword(String question) {
        Prompt prompt = new Prompt(question, "", null);
        return askUntilAnswered(question, null, dialog -> {
            char[] first = dialog.readSecret(prompt);
            char[] second = first == null ? null : dialog.readSecret(new Prompt(prompt.title(), "again", null));
            boolean differ = second != null && !Arrays.equals(first, second);
            Stream.of(first, differ ? second : null)
                    .filter(Objects::nonNull)
                    .forEach(secret -> Arrays.fill(secret, '\0'));
            if (differ) {
                throw new Refusal("The two do not match.", null);
            }
            return secretAnswer(second);
        });
    }

    private static @Nullable Answer<char[]> secretAnswer(char @Nullable [] secret) {
        return secret == null ? null : new Answer<>(secret, StyledText.of(""));
    }

    <T> List<T> select(String question, Choices<T> choices, Menu.Mode mode) {
        Menu menu = new Menu(
                question,
                choices.values.stream()
                        .map(value -> Paragraph.oneLine(Paragraph.styled(choices.labels.apply(value)), console.ansi()))
                        .toList(),
                choices.values.stream()
                        .map(value -> value instanceof Enum<?> constant ? constant.name() : "")
                        .toList(),
                choices.defaults,
                mode);
        Function<List<Integer>, Answer<List<T>>> answer = positions ->
                new Answer<>(positions.stream().map(choices.values::get).toList(), menu.describe(positions));
        List<Integer> defaults = choices.defaults;
        return askUntilAnswered(question, defaults == null ? null : () -> answer.apply(defaults), dialog -> {
            try {
                List<Integer> positions = dialog.select(menu);
                return positions == null ? null : answer.apply(positions);
            } catch (Menu.NoSuchChoiceException e) {
                throw new Refusal(String.valueOf(e.getMessage()), e);
            }
        });
    }

    <T> T askUntilValid(Prompt prompt, Function<String, T> converter) {
        String byDefault = prompt.byDefault();
        return askUntilAnswered(
                prompt.question(), byDefault == null ? null : () -> convert(byDefault, converter), dialog -> {
                    String typed = dialog.readLine(prompt);
                    if (typed == null || !typed.isEmpty()) {
                        return typed == null ? null : convert(typed, converter);
                    }
                    if (byDefault == null) {
                        throw new Refusal("An answer is needed.", null);
                    }
                    return convert(byDefault, converter);
                });
    }

    private static <T> Answer<T> convert(String answer, Function<String, T> converter) {
        try {
            T value = converter.apply(answer);
            return new Answer<>(value, StyledText.of(value instanceof Boolean yes ? (yes ? "yes" : "no") : answer));
        } catch (NoAnswerException | CancellationException e) {
            throw e; // The converter has asked a question of its own, which got no answer.
        } catch (NumberFormatException e) {
            throw new Refusal("'" + answer + "' is not a valid number.", e);
        } catch (RuntimeException e) {
            throw new Refusal(Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
        }
    }

    private <T> T askUntilAnswered(String question, @Nullable Supplier<Answer<T>> byDefault, Attempt<T> attempt) {
        try {
            return TerminalOwner.ask(console, this::openDialog, dialog -> repeat(question, byDefault, attempt, dialog));
        } catch (IOException e) {
            throw new NoAnswerException(question, "the input cannot be read. " + e.getMessage(), e);
        }
    }

    private Dialog openDialog(boolean restoredAtExit) throws IOException {

        boolean editable = restoredAtExit
                && input.isTerminal()
                && console.ansi().capabilities().isInteractive()
                && console.output().fixedTarget() == null;
        Optional<Dialog> edited = editable
                ? ServiceLoader.load(LineEditor.class, LineEditor.class.getClassLoader())
                        .findFirst()
                        .map(editor -> editor.open(console, input.source()))
                : Optional.empty();
        return edited.orElseGet(() -> new PlainDialog(console, input));
    }

    private static <T> T repeat(
            String question, @Nullable Supplier<Answer<T>> byDefault, Attempt<T> attempt, Dialog dialog)
            throws IOException {
        Refusal lastRefusal = null;
        for (int attempts = 1; ; attempts++) {
            Answer<T> answer;
            try {
                answer = attempt.make(dialog);
            } catch (Refusal refusal) {
                dialog.showRefusal(String.valueOf(refusal.getMessage()));
                if (attempts == ATTEMPTS_WITHOUT_A_TERMINAL && !dialog.isKeyboard()) {
                    throw new NoAnswerException(
                            question, attempts + " answers were refused. " + refusal.getMessage(), refusal.getCause());
                }
                lastRefusal = refusal;
                continue;
            }
            if (answer == null) {
                if (byDefault != null && dialog.takesDefaultAtEndOfInput()) {
                    return takeDefault(question, byDefault);
                }
                throw inputEnded(question, dialog.isKeyboard() ? null : lastRefusal);
            }
            dialog.showAnswer(question, answer.shown());
            return answer.value();
        }
    }

    /** The refusal, if there is one, tells the author of a script what was wrong with its answer. */
    private static NoAnswerException inputEnded(String question, @Nullable Refusal refusal) {
        return refusal == null
                ? new NoAnswerException(question, "the input has ended", null)
                : new NoAnswerException(
                        question,
                        "the input has ended, and the last answer was refused. " + refusal.getMessage(),
                        refusal.getCause());
    }

    private static <T> T takeDefault(String question, Supplier<Answer<T>> byDefault) {
        try {
            return byDefault.get().value();
        } catch (Refusal refusal) {
            throw new NoAnswerException(
                    question,
                    "the input has ended, and the default is refused. " + refusal.getMessage(),
                    refusal.getCause());
        }
    }

    static boolean yesOrNo(String answer) {
        return switch (answer.toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> true;
            case "n", "no" -> false;
            default -> throw new IllegalArgumentException("Answer y or n.");
        };
    }
}
