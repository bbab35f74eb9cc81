package dev.ansigate.widgets.internal.input;

import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows one question and reads its answers, in plain lines or with a line editor. It is closed once the question ends. */
public interface Dialog extends AutoCloseable {
    /** Whether a person types, so that the end of the input is Ctrl-D. */
    boolean isKeyboard();

    /**
     * Whether the end of the input now stands for the default. It does only for piped input that has not tried to answer
     * this question: a script whose answer was refused wanted something, and that may not be the default.
     */
    boolean takesDefaultAtEndOfInput();

    /** The line without the spaces around it, or null at the end of the input. */
    @Nullable
    String readLine(Prompt prompt) throws IOException;

    /** The line exactly as it was typed, without showing it; null at the end of the input. */
    char @Nullable [] readSecret(Prompt prompt) throws IOException;

    /**
     * The positions of what was chosen, in ascending order, or null at the end of the input.
     *
     * @throws Menu.NoSuchChoiceException with the reason, for an answer that is none of the choices
     */
    @Nullable
    List<Integer> select(Menu menu) throws IOException;

    /** Says why the last answer is refused. The question is asked again next. */
    void showRefusal(String reason);

    /** The question has its answer. A line editor shrinks it to one line; for a password the answer is empty. */
    void showAnswer(String question, StyledText answer);

    /** A converter asks a question of its own. This one gives up the terminal until it is asked again. */
    default void stepAside() {}

    /** The JVM is exiting while the question is open. It ends the question's row and restores the terminal. Another thread calls it. */
    void abandon();

    @Override
    void close() throws IOException;
}
