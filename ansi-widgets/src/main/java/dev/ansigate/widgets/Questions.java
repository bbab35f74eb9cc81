package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.widgets.internal.input.LineReader;
import dev.ansigate.widgets.internal.input.Menu;
import dev.ansigate.widgets.internal.input.Prompt;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Asks questions, in plain lines or, with the command-line starter on a terminal, with line editing and menus. Prompts
 * go to stderr, unless a person reads only stdout, or to the terminal itself if both are redirected. Live regions are
 * hidden meanwhile. Questions, defaults and choices are data, and never markup. Thread-safe: questions take turns.
 *
 * <p>An empty line takes the default, as does the end of piped input unless an answer to the question was refused. Ctrl-D
 * on a terminal never does, and keys that were pressed before a question do not answer it. Without an answer there is a
 * {@link NoAnswerException}. A wrong answer is asked for again, but where the input is no terminal, only five times.
 *
 * <pre>{@code
 * int port = questions.ask("Port", "8080", Integer::parseInt);
 * if (questions.confirm("Restart now?", false)) { ... }
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Questions {
    private final AnsiConsole console;
    private final LineReader input;

    private Questions(AnsiConsole console, LineReader input) {
        this.console = console;
        this.input = input;
    }

    private static AnsiConsole forPrompts(AnsiConsole console) {
        boolean onlyStdout = console.ansi().capabilities().isWatched()
                && !console.err().ansi().capabilities().isWatched();
        return onlyStdout ? console : console.err();
    }

    /**
     * Creates questions that prompt on the console, and read whatever {@code System.in} is at the time of each
     * question.
     */
    public static Questions of(AnsiConsole console) {
        return new Questions(forPrompts(console), new LineReader(null, LineReader.Source.STDIN));
    }

    /**
     * Creates questions that read their answers as UTF-8 lines from the stream. Only {@code System.in} can be a
     * terminal.
     */
    public static Questions of(AnsiConsole console, InputStream answers) {
        return new Questions(
                forPrompts(console),
                new LineReader(answers.equals(System.in) ? null : answers, LineReader.Source.STDIN));
    }

    /**
     * The same questions, answered on the process's terminal even if stdin is a pipe, as in {@code cat data | app}.
     * Where there is no terminal, each ends in a {@link NoAnswerException}. Answers that a test gives still count.
     *
     * @since 0.3.0
     */
    public Questions fromTerminal() {
        return new Questions(console, input.from(LineReader.Source.CONTROLLING_TERMINAL));
    }

    /** Asks for yes or no. It accepts {@code y}, {@code yes}, {@code n} and {@code no}, in any letter case. */
    public boolean confirm(String question) {
        return new QuestionLoop(console, input).askUntilValid(new Prompt(question, "y/n", null), QuestionLoop::yesOrNo);
    }

    /** Asks for yes or no, with a default for an empty answer. */
    public boolean confirm(String question, boolean byDefault) {
        return new QuestionLoop(console, input)
                .askUntilValid(
                        new Prompt(question, byDefault ? "Y/n" : "y/N", byDefault ? "y" : "n"), QuestionLoop::yesOrNo);
    }

    /** Asks for text that is not blank, and returns it without the spaces around it. */
    public String ask(String question) {
        return ask(question, answer -> answer);
    }

    /** Asks for text, with a default for an empty answer. An empty default makes the answer optional. */
    public String ask(String question, String byDefault) {
        return ask(question, byDefault, answer -> answer);
    }

    /**
     * Asks for a value, and converts the answer. The converter also validates: if it throws an unchecked exception, the
     * message is shown and the question is asked again.
     */
    public <T> T ask(String question, Function<String, T> converter) {
        return new QuestionLoop(console, input).askUntilValid(new Prompt(question, "", null), converter);
    }

    /**
     * As {@link #ask(String, Function)}, with a default. The default is text, and goes through the converter like a
     * typed answer.
     */
    public <T> T ask(String question, String byDefault, Function<String, T> converter) {
        return new QuestionLoop(console, input)
                .askUntilValid(
                        new Prompt(question, byDefault, Objects.requireNonNull(byDefault, "byDefault")), converter);
    }

    /**
     * Asks for one of the choices. It shows a menu or, in plain lines, a numbered list that accepts a choice's text or
     * its number. A text that names several choices is refused.
     *
     * @throws IllegalArgumentException if there are no choices
     */
    public <T> T choose(String question, List<T> choices) {
        return choose(question, Choices.of(choices));
    }

    /**
     * Asks for one of the choices, with a default.
     *
     * @throws IllegalArgumentException if the default is not among the choices
     */
    public <T> T choose(String question, List<T> choices, T byDefault) {
        return choose(question, Choices.of(choices).byDefault(byDefault));
    }

    /**
     * Asks for one of the {@link Choices}, which can have labels and a default, or be the constants of an enum.
     *
     * @throws IllegalArgumentException if there is a default that is not exactly one value
     * @since 0.3.0
     */
    public <T> T choose(String question, Choices<T> choices) {
        if (choices.defaults != null && choices.defaults.size() != 1) {
            throw new IllegalArgumentException(
                    "choose takes one default, not " + choices.defaults.size() + "; chooseMany takes several");
        }
        return new QuestionLoop(console, input)
                .select(question, choices, Menu.Mode.ONE)
                .get(0);
    }

    /**
     * Asks for any number of the choices, and returns them in the order in which they were offered. In plain lines they
     * are separated by commas, and {@code none} chooses nothing even if there is a default.
     *
     * @since 0.3.0
     */
    public <T> List<T> chooseMany(String question, Choices<T> choices) {
        return new QuestionLoop(console, input).select(question, choices, Menu.Mode.MANY);
    }

    /**
     * As {@link #chooseMany(String, Choices)}, for a plain list. If that is empty, nothing is asked and the result is empty.
     *
     * @since 0.4.0
     */
    public <T> List<T> chooseMany(String question, List<T> choices) {
        return choices.isEmpty() ? List.of() : chooseMany(question, Choices.of(choices));
    }

    /**
     * Asks for a password without echoing it; if it cannot be hidden, the prompt says so. It returns the line exactly
     * as it was typed, which may be empty. The caller should wipe the array after use.
     */
    public char[] password(String question) {
        return new QuestionLoop(console, input).password(question);
    }

    /**
     * Asks for a {@linkplain #password password} twice, and again until both entries match.
     *
     * @since 0.3.0
     */
    public char[] newPassword(String question) {
        return new QuestionLoop(console, input).newPassword(question);
    }
}
