package dev.ansigate.widgets;

import dev.ansigate.AnsiConsole;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.terminal.Terminals;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.LineReader;
import dev.ansigate.widgets.internal.layout.Paragraph;
import dev.ansigate.widgets.internal.live.LiveScreen;
import java.io.IOException;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Asks questions, one line each. Prompts go to stderr, unless only stdout is a terminal, and live regions step aside for
 * them. Questions, defaults and choices are data, and never markup. Thread-safe: questions take turns.
 *
 * <p>An empty line takes the default, as does the end of the input; without a default, that ends in a {@link
 * NoAnswerException}. A wrong answer is asked for again, but where the input is no terminal, only five times.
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

    Questions(AnsiConsole console, LineReader input) {
        boolean onlyStdout = console.ansi().capabilities().isWatched()
                && !console.err().ansi().capabilities().isWatched();
        this.console = onlyStdout ? console : console.err();
        this.input = input;
    }

    /** Reads whatever {@code System.in} is at the time of each question. */
    public static Questions of(AnsiConsole console) {
        return new Questions(console, new LineReader(null, Terminals.ofProcess()));
    }

    /** Reads UTF-8 lines from the stream. Only {@code System.in} can be a terminal. */
    public static Questions of(AnsiConsole console, InputStream answers) {
        return new Questions(
                console, new LineReader(answers.equals(System.in) ? null : answers, Terminals.ofProcess()));
    }

    /** Takes {@code y}, {@code yes}, {@code n} and {@code no}, in any case. */
    public boolean confirm(String question) {
        return askUntilValid(question, List.of(), "y/n", null, Questions::yesOrNo);
    }

    /** The same with a default. */
    public boolean confirm(String question, boolean byDefault) {
        return askUntilValid(question, List.of(), byDefault ? "Y/n" : "y/N", byDefault ? "y" : "n", Questions::yesOrNo);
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
        return askUntilValid(question, List.of(), "", null, converter);
    }

    /** The same with a default, which is written as an answer would be. */
    public <T> T ask(String question, String byDefault, Function<String, T> converter) {
        return askUntilValid(question, List.of(), byDefault, Objects.requireNonNull(byDefault, "byDefault"), converter);
    }

    /**
     * Shows a numbered list, and takes a number or the text of a choice.
     *
     * @throws IllegalArgumentException if there are no choices
     */
    public <T> T choose(String question, List<T> choices) {
        return askUntilValid(
                question, requireChoices(choices), "1-" + choices.size(), null, answer -> parseChoice(answer, choices));
    }

    /**
     * The same with a default.
     *
     * @throws IllegalArgumentException if the default is not among the choices
     */
    public <T> T choose(String question, List<T> choices, T byDefault) {
        if (!requireChoices(choices).contains(byDefault)) {
            throw new IllegalArgumentException(
                    Controls.escape("The default '" + byDefault + "' is not among the choices"));
        }
        String number = String.valueOf(choices.indexOf(byDefault) + 1);
        return askUntilValid(question, choices, number, number, answer -> parseChoice(answer, choices));
    }

    /** The line exactly as it was typed, which may be empty. It is for the caller to wipe. It is not echoed; where that cannot be had, the prompt says so. */
    public char[] password(String question) {
        return exclusively(question, () -> {
            String warning = input.mayShowSecret() ? "it will show as you type" : "";
            char[] secret = input.readSecret(() -> console.print(prompt(question, warning)));
            console.println();
            if (secret == null) {
                throw new NoAnswerException(question, "the input has ended", null);
            }
            return secret;
        });
    }

    private <T> T askUntilValid(
            String question, List<?> choices, String hint, @Nullable String byDefault, Function<String, T> converter) {
        return exclusively(question, () -> {
            if (!choices.isEmpty()) {
                console.markup("[heading]{}[/]", question);
            }
            for (int i = 0; i < choices.size(); i++) {
                console.markup("  [progress]{})[/] {}", i + 1, label(choices.get(i)));
            }
            for (int attempt = 1; ; attempt++) {
                String typed = read(choices.isEmpty() ? question : "Number", hint, byDefault);
                String answer = typed == null || typed.isEmpty() ? byDefault : typed;
                RuntimeException refusal = null;
                try {
                    if (answer != null) {
                        return converter.apply(answer);
                    }
                } catch (RuntimeException e) {
                    refusal = e;
                }
                String reason = refusal == null
                        ? "An answer is needed."
                        : refusal instanceof NumberFormatException
                                ? "'" + answer + "' is not a valid number."
                                : Objects.requireNonNullElse(refusal.getMessage(), refusal.toString());
                if (typed == null) {
                    throw new NoAnswerException(
                            question,
                            "the input has ended" + (refusal == null ? "" : ", and the default is refused. " + reason),
                            refusal);
                }
                console.markup("  [error]{}[/]", reason);
                if (attempt == ATTEMPTS_WITHOUT_A_TERMINAL && !input.isTerminal()) {
                    throw new NoAnswerException(question, attempt + " answers were refused. " + reason, refusal);
                }
            }
        });
    }

    /** Null at the end of the input. */
    private @Nullable String read(String question, String hint, @Nullable String byDefault) throws IOException {
        char[] line = input.readLine(() -> console.print(prompt(question, hint)));
        String typed = line == null ? null : new String(line).strip();
        // A terminal has echoed the line itself.
        if (typed == null
                || !input.isTerminal()
                || !console.ansi().capabilities().isWatched()) {
            console.println(
                    StyledText.of(typed != null ? typed : byDefault == null ? "" : byDefault + " (no more input)"));
        }
        return typed;
    }

    private StyledText prompt(String question, String hint) {
        String text = question.strip().replaceFirst(":$", "");
        return StyledText.builder()
                .append(text, console.ansi().theme().parse("heading"))
                .append(
                        hint.isEmpty() ? "" : " [" + hint + "]",
                        console.ansi().theme().parse("muted"))
                .append(text.endsWith("?") ? " " : ": ")
                .build();
    }

    private <T> T exclusively(String question, Work<T, IOException> exchange) {
        ONE_AT_A_TIME.lock();
        try {
            Runnable resume = LiveScreen.suspend(console);
            try {
                return exchange.call();
            } finally {
                resume.run();
            }
        } catch (IOException e) {
            throw new NoAnswerException(question, "the input cannot be read. " + e.getMessage(), e);
        } finally {
            ONE_AT_A_TIME.unlock();
        }
    }

    private StyledText label(@Nullable Object choice) {
        return Paragraph.oneLine(Paragraph.styled(choice), console.ansi());
    }

    private static boolean yesOrNo(String answer) {
        return switch (answer.toLowerCase(Locale.ROOT)) {
            case "y", "yes" -> true;
            case "n", "no" -> false;
            default -> throw new IllegalArgumentException("Answer y or n.");
        };
    }

    private static <T> List<T> requireChoices(List<T> choices) {
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("There must be something to choose from");
        }
        return choices;
    }

    private <T> T parseChoice(String answer, List<T> choices) {
        int number = answer.matches("[0-9]{1,9}") ? Integer.parseInt(answer) : 0;
        return number >= 1 && number <= choices.size()
                ? choices.get(number - 1)
                : choices.stream()
                        .filter(choice -> label(choice).text().equalsIgnoreCase(answer))
                        .min(Comparator.comparing(
                                choice -> !label(choice).text().equals(answer)))
                        .orElseThrow(
                                () -> new IllegalArgumentException("Type a number from 1 to " + choices.size() + "."));
    }
}
