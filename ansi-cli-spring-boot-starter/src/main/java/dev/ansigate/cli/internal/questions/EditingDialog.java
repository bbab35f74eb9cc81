package dev.ansigate.cli.internal.questions;

import dev.ansigate.Ansi;
import dev.ansigate.capability.TerminalSize;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.text.StyledText;
import dev.ansigate.widgets.internal.input.Dialog;
import dev.ansigate.widgets.internal.input.Menu;
import dev.ansigate.widgets.internal.input.Prompt;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a question looks like on a terminal, and what the keys of a menu do. */
final class EditingDialog implements Dialog {
    private final Ansi ansi;
    private final TerminalSession session;
    private @Nullable String refusal;

    EditingDialog(Ansi ansi, TerminalSession session) {
        this.ansi = ansi;
        this.session = session;
    }

    @Override
    public boolean isKeyboard() {
        return true;
    }

    @Override
    public @Nullable String readLine(Prompt prompt) throws IOException {
        InputLine line = new InputLine(session);
        String typed = read(prompt, line, size -> input(prompt, line, size).withRowsBelow(refusalRows(size)));
        return typed == null ? null : typed.strip();
    }

    @Override
    public char @Nullable [] readSecret(Prompt prompt) throws IOException {
        String typed = read(
                prompt,
                new InputLine(session),
                size -> Frame.ofInput(heading(prompt), "", 0, size.columns())
                        .withPlaceholder(styled("(hidden)", "muted"), size.columns())
                        .withRowsBelow(refusalRows(size)));
        refusal = null;
        return typed == null ? null : typed.toCharArray();
    }

    @Override
    public @Nullable List<Integer> select(Menu menu) throws IOException {
        InputLine line = new InputLine(session);
        MenuState state = new MenuState(menu, ansi);
        Supplier<MenuState> current = () -> state.filteredBy(line.text());
        line.on(InputLine.Key.UP, () -> current.get().step(-1));
        line.on(InputLine.Key.DOWN, () -> current.get().step(1));
        line.on(InputLine.Key.PAGE_UP, () -> current.get().turnPages(-1));
        line.on(InputLine.Key.PAGE_DOWN, () -> current.get().turnPages(1));
        line.on(InputLine.Key.HOME, () -> current.get().turnPages(Integer.MIN_VALUE));
        line.on(InputLine.Key.END, () -> current.get().turnPages(Integer.MAX_VALUE));
        line.on(InputLine.Key.ENTER, () -> {
            if (current.get().hasMatch()) {
                line.accept();
            }
        });
        if (menu.mode() == Menu.Mode.MANY) {
            line.on(InputLine.Key.SPACE, () -> current.get().toggle());
        }
        Prompt prompt = new Prompt(menu.question(), "", null);
        StyledText hint =
                styled(menu.mode() == Menu.Mode.MANY ? "(space selects, type to filter)" : "(type to filter)", "muted");
        String typed = read(prompt, line, size -> {
            Frame head = input(prompt, line, size)
                    .withPlaceholder(line.text().isEmpty() ? hint : StyledText.EMPTY, size.columns());
            return head.withRowsBelow(
                    current.get().rows(size.columns(), size.rows() - head.rows().size()));
        });
        return typed == null ? null : state.chosen();
    }

    private @Nullable String read(Prompt prompt, InputLine line, Function<TerminalSize, Frame> picture)
            throws IOException {
        session.leaveBehind(titled(mark("✗", "x", "error"), prompt).build());
        session.startReading(picture);
        try {
            return line.read();
        } finally {
            session.stopReading();
        }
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
    public void abandon() {
        session.giveBack();
    }

    @Override
    public void close() {
        session.close();
    }

    private Frame input(Prompt prompt, InputLine line, TerminalSize size) {
        return Frame.ofInput(heading(prompt), line.text(), line.cursor(), size.columns());
    }

    private StyledText heading(Prompt prompt) {
        return titled(styled("?", "progress"), prompt)
                .append(styled(prompt.hint().isEmpty() ? "" : " [" + prompt.hint() + "]", "muted"))
                .build();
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
