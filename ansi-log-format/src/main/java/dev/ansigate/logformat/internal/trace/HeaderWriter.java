package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.style.Style;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes the row with a throwable's type and message, and the rows of its checkpoints. Safe to share. */
final class HeaderWriter {

    /** A throwable's part in the failure, which decides how much emphasis its row gets. */
    enum Kind {
        WRAPPER,
        SUPPRESSED,
        ROOT_CAUSE
    }

    private record Styles(
            Style label,
            Style type,
            Style message,
            @Nullable Highlighter highlighter) {}

    private final EventTextWriter text;
    private final Style muted;
    private final Style frame;
    private final Map<Kind, Styles> byKind;

    HeaderWriter(EventTextWriter text) {
        this.text = text;
        this.muted = text.role("muted");
        this.frame = text.role("frame");
        this.byKind = Map.of(
                Kind.WRAPPER,
                new Styles(muted, muted, Style.NONE, null),
                Kind.SUPPRESSED,
                styles("exception", "exception-message"),
                Kind.ROOT_CAUSE,
                styles("root-cause", "root-cause"));
    }

    private Styles styles(String typeRole, String messageRole) {
        Style message = text.role(messageRole);
        return new Styles(Style.NONE, text.role(typeRole), message, text.highlighter(message));
    }

    Style muted() {
        return muted;
    }

    /** Returns the row of a place that the error passed on its way through Reactor's operators. */
    SpanBuffer checkpoint(String name) {
        SpanBuffer row = new SpanBuffer();
        row.append("via ", frame);
        text.write(name, frame, row);
        return row;
    }

    /**
     * Returns the row with a throwable's type and message.
     *
     * @param room the cells available. The type keeps its package only if label and type together are shorter
     */
    SpanBuffer row(ThrowableSnapshot thrown, String label, String message, Kind kind, int room) {
        Styles style = Objects.requireNonNull(byKind.get(kind));
        String name = thrown.className();
        int simple = name.lastIndexOf('.') + 1;
        // The packages of the JDK's own exceptions are well known.
        boolean withPackage =
                kind != Kind.WRAPPER && !name.startsWith("java.") && label.length() + name.length() < room;
        SpanBuffer row = new SpanBuffer();
        row.append(label, style.label());
        row.append(withPackage ? Controls.escape(name.substring(0, simple)) : "", frame);
        row.append(Controls.escape(name.substring(simple)), style.type());
        if (!message.isEmpty()) {
            row.append(": ", style.type());
            text.writeThrowableMessage(message, style.message(), style.highlighter(), row);
        }
        row.append(thrown.circular() ? " (shown above)" : "", muted);
        return row;
    }
}
