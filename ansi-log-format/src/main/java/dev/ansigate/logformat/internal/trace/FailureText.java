package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a failure's text that can differ between two failures with the same frames: the message of a throwable in
 * the chain of causes, its checkpoints, or all the messages of one throwable that it has suppressed. A repeat shows such a
 * piece either whole or not at all, so that no row appears below the wrong throwable.
 *
 * @param cause the index of the throwable in the chain of causes
 * @param position the index among that throwable's pieces; its own message is at 0
 */
record FailureText(int cause, int position, List<Row> rows) {

    /**
     * A throwable's message or a checkpoint's name.
     *
     * @param thrown null for a checkpoint
     * @param depth how many levels the row is indented below the throwable of the chain
     */
    record Row(String label, @Nullable ThrowableSnapshot thrown, String text, int depth) {}

    /** Returns all pieces in the order in which a whole trace shows them. */
    static List<FailureText> allOf(CauseChain chain) {
        List<FailureText> texts = new ArrayList<>();
        for (int i = 0; i < chain.causes().size(); i++) {
            int position = 0;
            for (List<Row> rows : piecesOf(chain.causes().get(i), "", 0)) {
                texts.add(new FailureText(i, position++, rows));
            }
        }
        return texts;
    }

    boolean isMessage() {
        return position == 0;
    }

    private static List<List<Row>> piecesOf(CauseChain.Cause cause, String label, int depth) {
        ShownException shown = cause.shown();
        List<List<Row>> pieces = new ArrayList<>();
        pieces.add(List.of(new Row(label, shown.thrown(), shown.message(), depth)));
        if (!shown.origin().checkpoints().isEmpty()) {
            pieces.add(shown.origin().checkpoints().stream()
                    .map(name -> new Row("", null, name, depth + 1))
                    .toList());
        }
        for (int n = 0; n < cause.parts().size(); n++) {
            pieces.add(rowsOf(cause.parts().get(n), (n + 1) + ". ", depth + 1));
        }
        cause.suppressed().forEach(other -> pieces.add(rowsOf(other, "Suppressed ", depth + 1)));
        return pieces;
    }

    private static List<Row> rowsOf(CauseChain chain, String label, int depth) {
        List<Row> rows = new ArrayList<>();
        for (CauseChain.Cause cause : chain.causes()) {
            piecesOf(cause, rows.isEmpty() ? label : "Caused by ", depth).forEach(rows::addAll);
        }
        return rows;
    }
}
