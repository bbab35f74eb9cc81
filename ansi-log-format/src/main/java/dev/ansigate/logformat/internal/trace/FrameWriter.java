package dev.ansigate.logformat.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.messages.TemplateFailure;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the row of a frame or of a place in a template, and the lines of source below it. Safe to share. */
final class FrameWriter {
    private static final String AT = "at ";
    private static final int SHORTEST_NAME = 20;

    private final boolean links;
    private final FrameOrigins origins;
    private final SourceFiles sources;
    private final BuildTimes buildTimes = new BuildTimes();
    private final SourceExcerptWriter excerpts;
    private final Style muted;
    private final Style frameworkFrame;
    private final Style applicationFrame;

    FrameWriter(
            Capabilities capabilities, EventTextWriter text, String bar, FrameOrigins origins, SourceFiles sources) {
        this.links = capabilities.supportsHyperlinks();
        this.origins = origins;
        this.sources = sources;
        this.excerpts = new SourceExcerptWriter(text, bar);
        this.muted = text.role("muted");
        this.frameworkFrame = text.role("frame");
        this.applicationFrame = text.role("app-frame");
    }

    void frame(StackTraceElement frame, int indent, TraceRows rows) {
        boolean own = origins.isApplication(frame);
        Style style = own ? applicationFrame : frameworkFrame;
        String place = Controls.escape(placeOf(frame));
        int room = rows.width() - indent - AT.length();
        int roomForName = room - Graphemes.widestLine(place) - 2;
        String name = nameOf(frame, roomForName);
        SpanBuffer row = new SpanBuffer();
        row.append(AT, frameworkFrame);
        if (Graphemes.widestLine(name) <= roomForName) {
            row.append(name + "(", style);
        } else {
            // The blank lets the place move to the next row in one piece.
            row.append(
                    StyledText.of(name)
                                    .truncate(Math.max(SHORTEST_NAME, room), "...")
                                    .text() + " (",
                    style);
        }
        row.append(place, linked(style, own && links ? sources.around(frame) : null));
        row.append(")", style);
        rows.write(row, indent, indent + AT.length());
    }

    /** Writes the lines around the frame's, or a note on why they would be the wrong ones. */
    void source(StackTraceElement frame, int indent, TraceRows rows) {
        int line = frame.getLineNumber();
        SourceFiles.Excerpt source = line < 1 ? null : sources.around(frame);
        if (source == null) {
            return;
        }
        int inner = indent + AT.length();
        boolean pastTheEnd = source.lines().isEmpty();
        if (buildTimes.isNewerThanRunningCode(source, frame.getClassName().replace('.', '/') + ".class")) {
            changed(source, inner, rows);
        } else if (pastTheEnd && source.file().toString().endsWith(".kt")) {
            // Kotlin numbers the lines of inlined functions from the end of the file on.
            rows.write("(line " + line + " stands for the code of an inline function)", muted, inner);
        } else if (pastTheEnd || source.line(line).isBlank()) {
            changed(source, inner, rows);
        } else {
            excerpts.write(source, line, inner, rows.width(), rows.out());
        }
    }

    void template(TemplateFailure failure, SourceFiles.Excerpt source, int indent, TraceRows rows) {
        SpanBuffer row = new SpanBuffer();
        row.append(AT, frameworkFrame);
        row.append(
                Controls.escape(failure.resource()) + ":" + failure.line() + ":" + failure.column(),
                linked(applicationFrame, source));
        int inner = indent + AT.length();
        rows.write(row, indent, inner);
        // Templates are often reloaded without a restart, and then the expression shows that the line is the right one.
        if (!source.lines().isEmpty()
                && (failure.quotesExpressionIn(source.line(failure.line()))
                        || !buildTimes.isNewerThanRunningCode(source, failure.resource()))) {
            excerpts.write(source, failure.line(), inner, rows.width(), rows.out());
        } else {
            changed(source, inner, rows);
        }
    }

    private void changed(SourceFiles.Excerpt source, int indent, TraceRows rows) {
        rows.write(
                "(" + Controls.escape(String.valueOf(source.file().getFileName()))
                        + " has changed since this code was built)",
                muted,
                indent);
    }

    private Style linked(Style style, SourceFiles.@Nullable Excerpt source) {
        return links && source != null ? style.linkTo(source.file().toUri().toString()) : style;
    }

    private static String placeOf(StackTraceElement frame) {
        if (frame.isNativeMethod()) {
            return "Native Method";
        }
        return frame.getFileName() == null
                ? "Unknown Source"
                : frame.getFileName() + (frame.getLineNumber() < 0 ? "" : ":" + frame.getLineNumber());
    }

    /** Class and method with the whole package if that fits, else with its initials, else without it. */
    private static String nameOf(StackTraceElement frame, int room) {
        String type = frame.getClassName();
        int simple = type.lastIndexOf('.') + 1;
        String method = Controls.escape(type.substring(simple) + "." + frame.getMethodName());
        StringBuilder initials = new StringBuilder();
        for (int i = 0; i < simple; i = type.indexOf('.', i) + 1) {
            initials.appendCodePoint(type.codePointAt(i)).append('.');
        }
        for (CharSequence packageName : List.of(type.substring(0, simple), initials)) {
            String name = Controls.escape(packageName) + method;
            if (Graphemes.widestLine(name) <= room) {
                return name;
            }
        }
        return method;
    }
}
