package dev.ansigate.cli.internal.keys;

import dev.ansigate.internal.unicode.Graphemes;
import java.util.List;

/** One line that is being edited. The cursor moves by whole characters as they show, such as a flag or a letter with its accent. */
public final class InputLine {

    private String text;
    private int cursor;
    private String deleted = "";

    /** The cursor starts at the end of the text. */
    public InputLine(String text) {
        this.text = text;
        this.cursor = text.length();
    }

    public String text() {
        return text;
    }

    /** An index in the {@link #text}. */
    public int cursor() {
        return cursor;
    }

    /** A key that edits nothing is ignored. */
    public void edit(Key key) {
        if (key instanceof Key.Text typed) {
            replace(cursor, cursor, typed.text());
            return;
        }
        switch ((Key.Command) key) {
            case LEFT -> cursor = before(cursor);
            case RIGHT -> cursor = after(cursor);
            case WORD_LEFT -> cursor = wordStart();
            case WORD_RIGHT -> cursor = wordEnd();
            case HOME, CTRL_A -> cursor = 0;
            case END, CTRL_E -> cursor = text.length();
            case BACKSPACE -> replace(before(cursor), cursor, "");
            case DELETE, CTRL_D -> replace(cursor, after(cursor), "");
            case DELETE_WORD_BEFORE -> delete(wordStart(), cursor);
            case DELETE_WORD_AFTER -> delete(cursor, wordEnd());
            case DELETE_TO_END -> delete(cursor, text.length());
            case DELETE_LINE, ESCAPE -> delete(0, text.length());
            case RESTORE_DELETED -> replace(cursor, cursor, deleted);
            default -> {}
        }
    }

    private void delete(int start, int end) {
        deleted = text.substring(start, end);
        replace(start, end, "");
    }

    /** New text may join the character after it, so the cursor goes on to the next boundary. */
    private void replace(int start, int end, String insertion) {
        text = text.substring(0, start) + insertion + text.substring(end);
        cursor = start + insertion.length();
        cursor = cursor == 0 || cursor == text.length() ? cursor : after(before(cursor));
    }

    /** Boundaries can only be found from the start: a run of flags has no other sign of where one ends. */
    private int before(int index) {
        int start = 0;
        for (int end = after(0); end < index; end = after(end)) {
            start = end;
        }
        return start;
    }

    private int after(int index) {
        return index == text.length() ? index : Graphemes.clusterEnd(text, index);
    }

    private int wordStart() {
        int start = 0;
        boolean inWord = false;
        for (int i = 0; i < cursor; i = after(i)) {
            start = isWordAt(i) && !inWord ? i : start;
            inWord = isWordAt(i);
        }
        return start;
    }

    private int wordEnd() {
        int end = cursor;
        for (boolean word : List.of(false, true)) {
            while (end < text.length() && isWordAt(end) == word) {
                end = after(end);
            }
        }
        return end;
    }

    private boolean isWordAt(int index) {
        return Character.isLetterOrDigit(text.codePointAt(index));
    }
}
