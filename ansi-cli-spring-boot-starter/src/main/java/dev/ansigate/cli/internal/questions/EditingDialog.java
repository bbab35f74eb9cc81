package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.cli.internal.keys.InputLine;
import dev.ansigate.cli.internal.keys.Key;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.Dialog;
import dev.ansigate.widgets.internal.input.Menu;
import dev.ansigate.widgets.internal.input.Prompt;
import dev.ansigate.widgets.internal.input.TypedAhead;
import java.io.IOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a question looks like on a terminal, and how its keys are read. */
final class EditingDialog implements Dialog {
    private final Ansi ansi;
    private final TerminalSession session;
    private @Nullable String refusal;

    /** A refused answer stays for editing. */
    private String lastTyped = "";

    EditingDialog(Ansi ansi, TerminalSession session) {
        this.ansi = ansi;
        this.session = session;
    }

    @Override
    public boolean isKeyboard() {
        return true;
    }

    @Override
    public boolean takesDefaultAtEndOfInput() {
        return false;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws IOException {
        InputLine line = new InputLine(lastTyped);
        start(prompt);
        boolean answered = read(
                line,
                size -> input(prompt, line, size).withRowsBelow(refusalRows(size)),
                key -> line.edit(visible(key)),
                () -> true);
        session.stopReading();
        lastTyped = line.text();
        return answered ? lastTyped.strip() : null;
    }

    @Override
    public char @Nullable [] readSecret(Prompt prompt) throws IOException {
        while (true) {
            TypedAhead dropped = start(prompt);
            refusal = dropped == TypedAhead.WHOLE_LINES ? TypedAhead.NOTICE : refusal;
            InputLine line = new InputLine("");
            boolean answered = read(
                    line,
                    size -> Frame.ofInput(heading(prompt, Integer.MAX_VALUE), "", 0, size.columns())
                            .withPlaceholder(styled("(hidden)", "muted"), size.columns())
                            .withRowsBelow(refusalRows(size)),
                    key -> line.edit(key == Key.Command.TAB ? new Key.Text("\t", /* pasted= */ false) : key),
                    () -> true);
            refusal = null;
            if (!answered || dropped != TypedAhead.START_OF_A_LINE) {
                return answered ? line.text().toCharArray() : null;
            }
            refusal = TypedAhead.NOTICE;
        }
    }

    @Override
    public @Nullable List<Integer> select(Menu menu) throws IOException {
        InputLine filter = new InputLine("");
        MenuState state = new MenuState(menu);
        MenuRenderer renderer = new MenuRenderer(state, ansi);
        Prompt prompt = new Prompt(menu.question(), "", null);
        start(prompt);
        boolean answered = read(
                filter,
                size -> menuFrame(prompt, filter, renderer, size),
                key -> {
                    if (!state.takes(key, filter.text())) {
                        filter.edit(visible(key));
                        state.filterBy(filter.text());
                    }
                },
                state::hasAnswer);
        return answered ? state.chosen() : null;
    }

    /** In a low window the question gives way to the choice that is pointed at. */
    private Frame menuFrame(Prompt prompt, InputLine filter, MenuRenderer renderer, TerminalSize size) {
        int width = size.columns();
        int room = Math.max(1, size.rows() - renderer.leastRows(width));
        Frame head = input(prompt, filter, size);
        if (head.rows().size() > room) {
            int title = Math.max(width / 2, room * width - Graphemes.widestLine(filter.text()) - 6);
            head = Frame.ofInput(heading(prompt, title), filter.text(), filter.cursor(), width)
                    .limitedTo(room);
        }
        head = head.withPlaceholder(
                filter.text().isEmpty() ? styled(renderer.hint(), "muted") : StyledText.EMPTY, width);
        return head.withRowsBelow(renderer.rows(width, size.rows() - head.rows().size()));
    }

    private TypedAhead start(Prompt prompt) throws IOException {
        session.leaveBehind(titled(mark("✗", "x", "error"), prompt).build());
        return session.discardTypedAhead();
    }

    /** Passes keys on until Enter may end the question. It returns false at Ctrl-D on an empty line, and at the end of the input. */
    private boolean read(
            InputLine line, Function<TerminalSize, Frame> picture, Consumer<Key> action, BooleanSupplier mayEnd)
            throws IOException {
        while (true) {
            Key key = session.nextKey(picture);
            if (key == null || (key == Key.Command.CTRL_D && line.text().isEmpty())) {
                return false;
            }
            if (key == Key.Command.ENTER && mayEnd.getAsBoolean()) {
                return true;
            }
            action.accept(key);
        }
    }

    /** An answer is what shows, and a tab would show as any number of cells. */
    private static Key visible(Key key) {
        return key instanceof Key.Text typed ? new Key.Text(typed.text().replace('\t', ' '), typed.pasted()) : key;
    }

    @Override
    public void showRefusal(String reason) {
        refusal = reason;
    }

    @Override
    public void showAnswer(String question, StyledText answer) {
        session.leaveBehind(titled(mark("✓", "+", "success"), new Prompt(question, "", null))
                .append(answer.isEmpty() ? "" : "  ")
                .append(answer.styled(ansi.theme().parse("progress")))
                .build());
    }

    @Override
    public void stepAside() {
        session.stepAside();
    }

    @Override
    public void abandon() {
        session.giveBack();
    }

    @Override
    public void close() {
        session.close();
    }

    private Frame input(Prompt prompt, InputLine line, TerminalSize size) {
        return Frame.ofInput(heading(prompt, Integer.MAX_VALUE), line.text(), line.cursor(), size.columns());
    }

    private StyledText heading(Prompt prompt, int mostCells) {
        return titled(styled("?", "progress"), prompt)
                .append(styled(prompt.hint().isEmpty() ? "" : " [" + prompt.hint() + "]", "muted"))
                .build()
                .truncate(mostCells, "...");
    }

    private List<StyledText> refusalRows(TerminalSize size) {
        return refusal == null
                ? List.of()
                : styled(refusal, "error").wrap(Math.max(1, size.columns() - 2)).stream()
                        .map(row ->
                                StyledText.builder().append("  ").append(row).build())
                        .toList();
    }

    private StyledText.Builder titled(StyledText mark, Prompt prompt) {
        return StyledText.builder().append(mark).append(" ").append(styled(prompt.title(), "heading"));
    }

    private StyledText mark(String fancy, String ascii, String role) {
        return styled(Graphemes.orAscii(ansi.capabilities().charset(), fancy, ascii), role);
    }

    private StyledText styled(String text, String role) {
        return StyledText.of(text, ansi.theme().parse(role));
    }
}
