package dev.ansigate.internal.markup;

import dev.ansigate.style.Style;
import org.jspecify.annotations.Nullable;

/** A part of a template that may be markup. An opener stays plain text unless its closer is found. */
final class MarkupToken {

    enum Kind {
        /** Stays as typed. */
        TEXT,
        /** The backslash of an escape. */
        DROPPED,
        ARGUMENT,
        OPEN,
        CLOSE
    }

    final int start;
    final int end;
    Kind kind;

    /** What an opener adds to the style. */
    Style style = Style.NONE;

    /** The next in the template. Templates are short and many, so tokens link to each other in place of filling lists. */
    @Nullable
    MarkupToken next;

    /** For a closer, its opener. For an opener, the one beneath it on the stack of those still open. */
    @Nullable
    MarkupToken previousOpener;

    /** Which argument this stands for. */
    int argument;

    MarkupToken(Kind kind, int start, int end) {
        this.kind = kind;
        this.start = start;
        this.end = end;
    }

    void close(MarkupToken partner) {
        partner.kind = Kind.OPEN;
        kind = Kind.CLOSE;
        previousOpener = partner;
    }
}
