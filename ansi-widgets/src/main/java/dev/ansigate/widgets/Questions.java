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
import dev.ansigate.widgets.internal.live.LiveScreen;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Asks questions, in plain lines or, with the command-line starter on a terminal, with line editing and menus. Prompts go to
 * stderr, unless only stdout is a terminal, and live regions step aside for them. Questions, defaults and choices are
 * data, and never markup. Thread-safe: questions take turns.
 *
 * <p>An empty line takes the default, as does the end of piped input. Ctrl-D on a terminal never does, and keys that were
 * pressed before a question do not answer it. Without an answer there is a {@link NoAnswerException}. A wrong answer is
 * asked for again, but where the input is no terminal, only five times.
 *
 * <pre>{@code
 * int port = questions.ask("Port", "8080", Integer::parseInt);
 * if (questions.confirm("Restart now?", false)) { ... }
 * }</pre>
 */
public final class Questions {
    private static final int ATTEMPTS_WITHOUT_A_TERMINAL = 5;

    /** Process-wide, since all instances may read the same stdin. */
    private static final ReentrantLock ONE_AT_A_TIME = new ReentrantLock();

    private final AnsiConsole console;
    private final LineReader input;

    /** One attempt at an answer. It gives null at the end of the input, and throws a {@link Refusal} for a wrong answer. */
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

    private Questions(AnsiConsole console, LineReader input) {
        this.console = console;
        this.input = input;
    }

    private static AnsiConsole forPrompts(AnsiConsole console) {
        boolean onlyStdout = console.ansi().capabilities().isWatched()
                && !console.err().ansi().capabilities().isWatched();
        return onlyStdout ? console : console.err();
    }

    /** Reads whatever {@code System.in} is at the time of each question. */
    public static Questions of(AnsiConsole console) {
        return new Questions(forPrompts(console), new LineReader(null, LineReader.Source.STDIN));
    }

    /** Reads UTF-8 lines from the stream. Only {@code System.in} can be a terminal. */
    public static Questions of(AnsiConsole console, InputStream answers) {
        return new Questions(
                forPrompts(console),
                new LineReader(answers.equals(System.in) ? null : answers, LineReader.Source.STDIN));
    }

    /**
     * The same questions, answered on the process's terminal even if stdin is a pipe, as in {@code cat data | app}. Where
     * there is no terminal, each ends in a {@link NoAnswerException}. Answers that a test gives still count.
     *
     * @since 0.3.0
     */
    public Questions fromTerminal() {
        return new Questions(console, input.from(LineReader.Source.CONTROLLING_TERMINAL));
    }

    /** Takes {@code y}, {@code yes}, {@code n} and {@code no}, in any case. */
    public boolean confirm(String question) {
        return askUntilValid(new Prompt(question, "y/n", null), Questions::yesOrNo);
    }

    /** The same with a default. */
    public boolean confirm(String question, boolean byDefault) {
        return askUntilValid(
                new Prompt(question, byDefault ? "Y/n" : "y/N", byDefault ? "y" : "n"), Questions::yesOrNo);
    }

    /** An answer that is not blank, without the spaces around it. */
    public String ask(String question) {
        return ask(question, answer -> answer);
    }

    /** The same with a default. An empty one makes the answer optional. */
    public String ask(String question, String byDefault) {
        return ask(question, byDefault, answer -> answer);
    }

    /** The converter also validates: the message of an unchecked exception from it is shown, and the question is asked again. */
    public <T> T ask(String question, Function<String, T> converter) {
        return askUntilValid(new Prompt(question, "", null), converter);
    }

    /** The same with a default, which is written as an answer would be. */
    public <T> T ask(String question, String byDefault, Function<String, T> converter) {
        return askUntilValid(
                new Prompt(question, byDefault, Objects.requireNonNull(byDefault, "byDefault")), converter);
    }

    /**
     * Shows a menu, or in plain lines a numbered list that takes the text of a choice or else its number.
     *
     * @throws IllegalArgumentException if there are no choices
     */
    public <T> T choose(String question, List<T> choices) {
        return choose(question, Choices.of(choices));
    }

    /**
     * The same with a default.
     *
     * @throws IllegalArgumentException if the default is not among the choices
     */
    public <T> T choose(String question, List<T> choices, T byDefault) {
        return choose(question, Choices.of(choices).byDefault(byDefault));
    }

    /**
     * The same with labels, a default, or the constants of an enum.
     *
     * @throws IllegalArgumentException if there is a default that is not exactly one value
     * @since 0.3.0
     */
    public <T> T choose(String question, Choices<T> choices) {
        if (choices.defaults != null && choices.defaults.size() != 1) {
            throw new IllegalArgumentException(
                    "choose takes one default, not " + choices.defaults.size() + "; chooseMany takes several");
        }
        return select(question, choices, Menu.Mode.ONE).get(0);
    }

    /**
     * Any number of the choices, in their own order. In plain lines they are separated by commas, and {@code none} overrules a default.
     *
     * @since 0.3.0
     */
    public <T> List<T> chooseMany(String question, Choices<T> choices) {
        return select(question, choices, Menu.Mode.MANY);
    }

    /**
     * The line exactly as it was typed, which may be empty. It is for the caller to wipe. It is not echoed; where that
     * cannot be had, the prompt says so.
     */
    public char[] password(String question) {
        return askUntilAnswered(
                question, null, dialog -> secretAnswer(dialog.readSecret(new Prompt(question, "", null))));
    }

    /**
     * A {@linkplain #password password} that has to be typed twice alike.
     *
     * @since 0.3.0
     */
    public char[] newPassword(String question) {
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

    private <T> List<T> select(String question, Choices<T> choices, Menu.Mode mode) {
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

    private <T> T askUntilValid(Prompt prompt, Function<String, T> converter) {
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
        } catch (NumberFormatException e) {
            throw new Refusal("'" + answer + "' is not a valid number.", e);
        } catch (RuntimeException e) {
            throw new Refusal(Objects.requireNonNullElse(e.getMessage(), e.toString()), e);
        }
    }

    private <T> T askUntilAnswered(String question, @Nullable Supplier<Answer<T>> byDefault, Attempt<T> attempt) {
        ONE_AT_A_TIME.lock();
        try {
            Runnable resume = LiveScreen.suspend(console);
            try (Dialog dialog = openDialog()) {
                return repeat(question, byDefault, attempt, dialog);
            } finally {
                resume.run();
            }
        } catch (IOException e) {
            throw new NoAnswerException(question, "the input cannot be read. " + e.getMessage(), e);
        } finally {
            ONE_AT_A_TIME.unlock();
        }
    }

    private Dialog openDialog() throws IOException {
        input.discardTypedAhead();
        boolean editable = input.isTerminal()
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
                continue;
            }
            if (answer == null) {
                return atEndOfInput(question, dialog.isKeyboard() ? null : byDefault);
            }
            dialog.showAnswer(question, answer.shown());
            return answer.value();
        }
    }

    private static <T> T atEndOfInput(String question, @Nullable Supplier<Answer<T>> byDefault) {
        if (byDefault == null) {
            throw new NoAnswerException(question, "the input has ended", null);
        }
        try {
            return byDefault.get().value();
        } catch (Refusal refusal) {
            throw new NoAnswerException(
                    question,
                    "the input has ended, and the default is refused. " + refusal.getMessage(),
                    refusal.getCause());
        }
    }

    private static boolean yesOrNo(String answer) {
        return switch (answer.toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> true;
            case "n", "no" -> false;
            default -> throw new IllegalArgumentException("Answer y or n.");
        };
    }
}
