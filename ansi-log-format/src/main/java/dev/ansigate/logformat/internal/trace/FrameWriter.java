package dev.ansigate.logformat.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.source.SourceFile;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.wording.ResourceLine;
import dev.ansigate.logformat.internal.wording.TemplateLine;
import dev.ansigate.style.Style;
import dev.ansigate.text.StyledText;
import java.nio.file.Path;
import java.util.List;

/** Writes the row of a frame or of a place in a template, and the lines of source below it. Safe to share. */
final class FrameWriter {
    private static final String AT = "at ";
    private static final int SHORTEST_NAME = 20;

    private final boolean links;
    private final FrameOrigins origins;
    private final SourceFiles sources;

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

    void writeFrame(StackTraceElement frame, int indent, TraceRows rows) {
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
            // The space lets the file and line wrap to the next row in one piece.
            row.append(
                    StyledText.of(name)
                                    .truncate(Math.max(SHORTEST_NAME, room), "...")
                                    .text() + " (",
                    style);
        }
        SourceFiles.Found source = own && links ? sources.of(frame) : null;
        row.append(place, source == null ? style : linked(style, source.file().path()));
        row.append(")", style);
        rows.add(row, indent, indent + AT.length());
    }

    /**
     * Writes the failing line of source with its neighbours, or a note if the file no longer matches the running code.
     */
    void writeSource(int line, SourceFiles.Found source, int indent, TraceRows rows) {
        SourceFile file = source.file();
        int inner = indent + AT.length();
        if (!source.changed() && !file.has(line) && file.path().toString().endsWith(".kt")) {
            // Kotlin numbers the lines of inlined functions from the end of the file on.
            rows.add("(line " + line + " stands for the code of an inline function)", muted, inner);
        } else if (source.changed() || !file.has(line) || file.line(line).isBlank()) {
            writeChangedNote(file, inner, rows);
        } else {
            rows.add(out -> excerpts.write(file, line, 1, inner, rows.width(), out));
        }
    }

    void writeTemplateLine(TemplateLine failure, SourceFiles.Found source, int indent, TraceRows rows) {
        SourceFile file = source.file();
        writePlace(
                failure.resource() + ":" + failure.line() + ":" + failure.column(),
                linked(applicationFrame, file.path()),
                indent,
                rows);
        // Templates are often reloaded without a build. A changed file is still shown if its line has the failed
        // expression.
        if (!source.changed() || (file.has(failure.line()) && failure.quotesExpressionIn(file.line(failure.line())))) {
            rows.add(out -> excerpts.write(file, failure.line(), 1, indent + AT.length(), rows.width(), out));
        } else {
            writeChangedNote(file, indent + AT.length(), rows);
        }
    }

    /**
     * Writes the place and the line of a resource, without the neighbouring lines, which may hold secrets. Returns
     * false, and writes nothing, if the source file is not found or has changed.
     */
    boolean writeResourceLine(ResourceLine blamed, HiddenKeys hiddenKeys, int indent, TraceRows rows) {
        SourceFiles.Found source = sources.ofResource(blamed.resource(), blamed.line());
        if (source == null || source.changed()) {
            return false;
        }
        SourceFile file = source.file();
        writePlace(sources.nameOf(file) + ":" + blamed.line(), linked(applicationFrame, file.path()), indent, rows);
        if (!blamed.secret() && !file.isCut(blamed.line()) && !hiddenKeys.mayHoldSecret(file.line(blamed.line()))) {
            rows.add(out -> excerpts.write(file, blamed.line(), 0, indent + AT.length(), rows.width(), out));
        }
        return true;
    }

    void writePlace(String place, Style style, int indent, TraceRows rows) {
        SpanBuffer row = new SpanBuffer();
        row.append(AT, frameworkFrame);
        row.append(Controls.escape(place), style);
        rows.add(row, indent, indent + AT.length());
    }

    private void writeChangedNote(SourceFile file, int indent, TraceRows rows) {
        rows.add(
                "(" + Controls.escape(String.valueOf(file.path().getFileName()))
                        + " has changed since this code was built)",
                muted,
                indent);
    }

    Style linked(Style style, Path file) {
        return links ? style.linkTo(file.toUri().toString()) : style;
    }

    static String placeOf(StackTraceElement frame) {
        if (frame.isNativeMethod()) {
            return "Native Method";
        }
        return frame.getFileName() == null
                ? "Unknown Source"
                : frame.getFileName() + (frame.getLineNumber() < 0 ? "" : ":" + frame.getLineNumber());
    }

    /**
     * Returns the frame's class and method in the longest form that fits: with the whole package, with the package's
     * initials, or without the package.
     */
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
