package dev.ansigate.cli.internal.questions;

import java.io.IOError;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Buffer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.Widget;
import org.jspecify.annotations.Nullable;

/** One line that JLine edits. Only the keys for editing are bound: there is no history, completion or search. */
final class InputLine {
    /** The keys that a menu takes over, each in the forms that terminals send. */
    enum Key {
        UP("^[[A ^[OA ^P ^[[Z"),
        DOWN("^[[B ^[OB ^N ^I"),
        PAGE_UP("^[[5~"),
        PAGE_DOWN("^[[6~"),
        HOME("^[[H ^[OH ^[[1~ ^[[7~"),
        END("^[[F ^[OF ^[[4~ ^[[8~"),
        SPACE("\\040"),
        ENTER("^M ^J");

        private final String sequences;

        Key(String sequences) {
            this.sequences = sequences;
        }
    }

    private static final Widget IGNORE = () -> true;

    private final LineReader reader;
    private final KeyMap<Binding> keys = new KeyMap<>();

    InputLine(TerminalSession session) throws IOException {
        reader = LineReaderBuilder.builder()
                .terminal(new SessionTerminal(session))
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.DISABLE_UNDO, true)
                .variable(LineReader.DISABLE_HISTORY, true)
                .build();
        ignoreOtherKeys();
        keys.setUnicode(new Reference(LineReader.SELF_INSERT));
        keys.bind(new Reference(LineReader.SELF_INSERT), KeyMap.range(" -~"));
        bind(Key.ENTER.sequences, LineReader.ACCEPT_LINE);
        bind(Key.HOME.sequences + " ^A", LineReader.BEGINNING_OF_LINE);
        bind(Key.END.sequences + " ^E", LineReader.END_OF_LINE);
        bind("^[[D ^[OD ^B", LineReader.BACKWARD_CHAR);
        bind("^[[C ^[OC ^F", LineReader.FORWARD_CHAR);
        bind("^[[1;5D ^[[1;3D ^[b", LineReader.BACKWARD_WORD);
        bind("^[[1;5C ^[[1;3C ^[f", LineReader.FORWARD_WORD);
        bind("^? ^H", LineReader.BACKWARD_DELETE_CHAR);
        bind("^[[3~ ^D", LineReader.DELETE_CHAR);
        bind("^W ^[^?", LineReader.BACKWARD_KILL_WORD);
        bind("^[d", LineReader.KILL_WORD);
        bind("^K", LineReader.KILL_LINE);
        bind("^U", LineReader.KILL_WHOLE_LINE);
        bind("^Y", LineReader.YANK);
        bind("^[[200~", this::paste);
        reader.getKeyMaps().put(LineReader.MAIN, keys);
    }

    /** Function keys and keys with modifiers, of which all but the escape would otherwise be typed into the line. */
    private void ignoreOtherKeys() {
        keys.setNomatch(IGNORE);
        for (String modifier : List.of("", ";2", ";3", ";4", ";5", ";6", ";7", ";8")) {
            IntStream.rangeClosed(1, 34).forEach(number -> keys.bind(IGNORE, "\033[" + number + modifier + "~"));
            for (char letter : "ABCDEFHPQRSZ".toCharArray()) {
                keys.bind(IGNORE, "\033[" + letter, "\033O" + letter, "\033[1" + modifier + letter);
            }
        }
    }

    private void bind(String sequences, String widget) {
        for (String sequence : sequences.split(" ", -1)) {
            keys.bind(new Reference(widget), KeyMap.translate(sequence));
        }
    }

    private void bind(String sequences, Runnable action) {
        reader.getWidgets().put(sequences, () -> {
            action.run();
            return true;
        });
        bind(sequences, sequences);
    }

    void on(Key key, Runnable action) {
        bind(key.sequences, action);
    }

    /** A pasted line break answers nothing: it is dropped at the end of the paste, and becomes a space elsewhere. */
    private void paste() {
        Buffer buffer = reader.getBuffer();
        int start = buffer.cursor();
        reader.callWidget(LineReader.BEGIN_PASTE);
        String pasted = buffer.substring(start, buffer.cursor());
        buffer.backspace(buffer.cursor() - start);
        buffer.write(
                String.join(" ", pasted.lines().filter(line -> !line.isEmpty()).toList()));
    }

    /** Ends {@link #read}. It is for the action of a key. */
    void accept() {
        reader.callWidget(LineReader.ACCEPT_LINE);
    }

    String text() {
        return reader.getBuffer().toString();
    }

    /** An index in the {@link #text}. */
    int cursor() {
        return reader.getBuffer().upToCursor().length();
    }

    /** Null after Ctrl-D on an empty line. */
    @Nullable
    String read() throws IOException {
        try {
            return reader.readLine();
        } catch (EndOfFileException e) {
            return null;
        } catch (UserInterruptException e) {
            Thread.currentThread().interrupt();
            throw new IOException("The thread was interrupted", e);
        } catch (IOError e) {
            throw new IOException(Objects.requireNonNullElse(e.getCause(), e).getMessage(), e);
        }
    }
}
