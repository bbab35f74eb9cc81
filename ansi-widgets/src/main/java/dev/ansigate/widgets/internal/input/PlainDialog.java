package dev.ansigate.widgets.internal.input;

import dev.ansigate.Ansi;
import dev.ansigate.AnsiConsole;
import dev.ansigate.capability.Capabilities;
import dev.ansigate.capability.Overrides;
import dev.ansigate.text.StyledText;
import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Asks in plain lines. It works in a pipe, and on a terminal with no more editing than the terminal's driver has. */
public final class PlainDialog implements Dialog {
    private static final String EDITING_KEYS = "Arrow keys and the like do not work here. Type it again.";

    private static final String LOST_AT_A_STOP = "Ctrl-Z has dropped what was typed. Type it again.";

    private final AnsiConsole console;
    private final LineReader input;

    private final @Nullable Writer ownScreen;
    private boolean hasListedChoices;
    private boolean hasDiscarded;
    private boolean hasRefused;

    /** If a person types and the console's stream is redirected, the question is shown on the terminal itself. */
    public PlainDialog(AnsiConsole console, LineReader input) {
        boolean unseen =
                console.output().fixedTarget() == null && !console.output().isOnTerminalOfProcess();
        this.ownScreen = unseen ? input.openScreen() : null;
        this.console = ownScreen == null
                ? console
                : AnsiConsole.of(
                        Ansi.of(
                                Capabilities.probe(Map.of("NO_COLOR", "1"), true, Overrides.none()),
                                console.ansi().theme()),
                        ownScreen);
        this.input = input;
    }

    @Override
    public boolean isKeyboard() {
        return input.isTerminal();
    }

    @Override
    public boolean takesDefaultAtEndOfInput() {
        return !isKeyboard() && !hasRefused;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws IOException {
        while (true) {
            discardOnce();
            char[] line = input.readLine(() -> show(prompt));
            if (line == null) {
                boolean takesDefault = prompt.byDefault() != null && takesDefaultAtEndOfInput();
                console.println(StyledText.of(takesDefault ? prompt.byDefault() + " (no more input)" : ""));
                return null;
            }
            String typed = new String(line).strip();
            // A terminal has echoed the line itself.
            if (!isKeyboard() || !console.ansi().capabilities().isTerminal()) {
                console.println(StyledText.of(typed));
            }
            if (!hasEditingKeys(line)) {
                return typed;
            }
            showRefusal(EDITING_KEYS);
        }
    }

    @Override
    public char @Nullable [] readSecret(Prompt prompt) throws IOException {
        Prompt shown = input.mayShowSecret() ? new Prompt(prompt.question(), "it will show as you type", null) : prompt;
        while (true) {
            AtomicBoolean mayBeCut = new AtomicBoolean();
            AtomicBoolean wasPrompted = new AtomicBoolean();
            char[] secret = input.readSecret(
                    dropped -> {
                        mayBeCut.set(dropped == TypedAhead.START_OF_A_LINE);
                        if (dropped == TypedAhead.WHOLE_LINES) {
                            showRefusal(TypedAhead.NOTICE);
                        }
                    },
                    () -> {
                        if (wasPrompted.getAndSet(true)) {
                            mayBeCut.set(false);
                            showRefusal(LOST_AT_A_STOP);
                        }
                        show(shown);
                    });
            console.println();
            if (secret == null || (!hasEditingKeys(secret) && !mayBeCut.get())) {
                return secret;
            }
            Arrays.fill(secret, '\0');
            showRefusal(mayBeCut.get() ? TypedAhead.NOTICE : EDITING_KEYS);
        }
    }

    @Override
    public @Nullable List<Integer> select(Menu menu) throws IOException {
        discardOnce();
        boolean numbered = menu.isNumbered();
        if (!hasListedChoices) {
            hasListedChoices = true;
            console.markup("[heading]{}[/]", menu.question());
            for (int i = 0; i < menu.labels().size(); i++) {
                console.markup(
                        "  [progress]{}[/] {}",
                        numbered ? (i + 1) + ")" : "-",
                        menu.labels().get(i));
            }
        }
        List<Integer> defaults = menu.defaults();
        String byDefault = defaults == null
                ? null
                : numbered && !defaults.isEmpty()
                        ? defaults.stream()
                                .map(position -> String.valueOf(position + 1))
                                .collect(Collectors.joining(","))
                        : menu.describe(defaults).text();
        String question = (numbered ? "Number" : "Choice") + (menu.mode() == Menu.Mode.MANY ? "s, with commas" : "");
        String answer = readLine(new Prompt(
                question,
                Objects.requireNonNullElse(
                        byDefault, numbered ? "1-" + menu.labels().size() : ""),
                byDefault));
        return answer == null ? null : new ChoiceParser(menu).parse(answer);
    }

    @Override
    public void showRefusal(String reason) {
        hasDiscarded = false;
        hasRefused = true;
        console.markup("  [error]{}[/]", reason);
    }

    @Override
    public void showAnswer(String question, StyledText answer) {
        // It stands after its prompt already.
    }

    @Override
    public void abandon() {
        console.println();
    }

    @Override
    public void close() throws IOException {
        if (ownScreen != null) {
            ownScreen.close();
        }
    }

    /** Once for each attempt, so that keys which are typed while a menu is listed still count. */
    private void discardOnce() throws IOException {
        if (!hasDiscarded) {
            hasDiscarded = true;
            input.discardTypedAhead();
        }
    }

    private void show(Prompt prompt) {
        console.print(prompt.styled(console.ansi().theme()));
    }

    /** An arrow key arrives as an escape sequence, and Backspace may leave part of a character's bytes behind. */
    private boolean hasEditingKeys(char[] line) {
        return isKeyboard()
                && CharBuffer.wrap(line).chars().anyMatch(c -> c == '\033' || c == '\b' || c == 0x7f || c == 0xfffd);
    }
}
