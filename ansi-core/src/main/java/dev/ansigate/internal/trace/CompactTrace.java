package dev.ansigate.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.highlight.EventTextWriter;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.render.WordWrapper;
import dev.ansigate.internal.throwable.ThrowableSnapshot;
import dev.ansigate.internal.unicode.AsciiFallback;
import dev.ansigate.style.Style;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a failure in few lines. It keeps each throwable's type, message and first frame, and all frames of the
 * application; each run of other frames is counted and named. Safe to share.
 */
public final class CompactTrace {
    private static final int DEEPEST_INDENT = 12;
    private static final int MOST_NAMES = 4;

    /** The style of a throwable's type and of its message. */
    private record HeaderStyle(
            Style type, Style message, @Nullable Highlighter highlighter) {}

    private final Capabilities capabilities;
    private final EventTextWriter text;
    private final FrameOrigins origins;
    private final SourceFiles sources;
    private final SourceExcerptWriter excerpts;
    private final String bar;
    private final Style muted;
    private final Style frame;
    private final Style applicationFrame;
    private final HeaderStyle ordinary;
    private final HeaderStyle rootCause;

    /**
     * @param packages the application's own
     * @param project the folder below which source files are looked for, or null to read none
     */
    public CompactTrace(
            Capabilities capabilities, EventTextWriter text, List<String> packages, @Nullable Path project) {
        this.capabilities = capabilities;
        this.text = text;
        this.sources = new SourceFiles(project);
        this.origins = new FrameOrigins(packages, sources);
        this.bar = AsciiFallback.choose(capabilities.charset(), "│", "|");
        this.excerpts = new SourceExcerptWriter(text, bar);
        this.muted = text.role("muted");
        this.frame = text.role("frame");
        this.applicationFrame = text.role("app-frame");
        this.ordinary = headerStyle("exception", "exception-message");
        this.rootCause = headerStyle("root-cause", "root-cause");
    }

    public FrameOrigins origins() {
        return origins;
    }

    /** Each line ends in a line break. */
    public void write(ThrowableSnapshot thrown, int indent, int width, TextSink out) {
        new Rows(width, out).chain(thrown, "", indent);
    }

    private HeaderStyle headerStyle(String typeRole, String messageRole) {
        return new HeaderStyle(text.role(typeRole), text.role(messageRole), text.highlighter(text.role(messageRole)));
    }

    /** The message without what it merely repeats of the cause's. */
    private static String ownMessage(ThrowableSnapshot thrown) {
        String message = thrown.message();
        ThrowableSnapshot cause = thrown.cause();
        if (cause == null || cause.circular()) {
            return message;
        }
        String repeated = cause.message();
        for (String end : repeated.isEmpty()
                ? List.of(cause.className())
                : List.of(cause.className() + ": " + repeated, repeated)) {
            if (message.equals(end) || message.endsWith(": " + end)) {
                return message.substring(0, Math.max(0, message.length() - end.length() - 2));
            }
        }
        return message;
    }

    private int firstApplicationFrame(ThrowableSnapshot thrown) {
        List<StackTraceElement> frames = thrown.ownFrames();
        return IntStream.range(0, frames.size())
                .filter(i -> origins.isApplication(frames.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** Writes the rows of one failure at one width. */
    private final class Rows {
        private final int width;
        private final TextSink out;

        Rows(int width, TextSink out) {
            this.width = width;
            this.out = out;
        }

        /** Only the chain without a label, which is not a suppressed one, has a root cause and source lines. */
        void chain(ThrowableSnapshot first, String label, int indent) {
            List<ThrowableSnapshot> chain = first.chain();
            int last = chain.size() - 1;
            int root = !label.isEmpty() ? -1 : last > 0 && chain.get(last).circular() ? last - 1 : last;
            int withSource = root;
            while (withSource >= 0 && firstApplicationFrame(chain.get(withSource)) < 0) {
                withSource--;
            }
            for (int i = 0; i < chain.size(); i++) {
                ThrowableSnapshot thrown = chain.get(i);
                header(thrown, i == 0 ? label : "Caused by ", indent, i == root ? rootCause : ordinary);
                frames(thrown.ownFrames(), indent + 2, i == withSource ? firstApplicationFrame(thrown) : -1);
                for (ThrowableSnapshot suppressed : thrown.suppressed()) {
                    chain(suppressed, "Suppressed ", Math.min(DEEPEST_INDENT, indent + 2));
                }
            }
        }

        private void header(ThrowableSnapshot thrown, String label, int indent, HeaderStyle style) {
            String name = thrown.className();
            int simple = name.lastIndexOf('.') + 1;
            SpanBuffer row = new SpanBuffer();
            row.append(label, Style.NONE);
            // Everyone knows where the JDK's own are from.
            row.append(name.startsWith("java.") ? "" : Controls.escape(name.substring(0, simple)), frame);
            row.append(Controls.escape(name.substring(simple)), style.type());
            String message = ownMessage(thrown);
            if (!message.isEmpty()) {
                row.append(": ", style.message());
                text.writeThrowableMessage(message, style.message(), style.highlighter(), row);
            }
            row.append(thrown.circular() ? " (shown above)" : "", muted);
            write(row, indent, indent + 4);
        }

        private void frames(List<StackTraceElement> frames, int indent, int withSource) {
            int i = 0;
            while (i < frames.size()) {
                if (i == 0 || origins.isApplication(frames.get(i))) {
                    frame(frames.get(i), indent, i == withSource);
                    i++;
                } else {
                    i = fold(frames, i, indent);
                }
            }
        }

        private void frame(StackTraceElement element, int indent, boolean withSource) {
            boolean own = origins.isApplication(element);
            SourceFiles.Excerpt source =
                    own && (withSource || capabilities.supportsHyperlinks()) ? sources.around(element) : null;
            Style style = own ? applicationFrame : frame;
            String place = element.isNativeMethod()
                    ? "Native Method"
                    : element.getFileName() == null
                            ? "Unknown Source"
                            : element.getFileName()
                                    + (element.getLineNumber() < 0 ? "" : ":" + element.getLineNumber());
            SpanBuffer row = new SpanBuffer();
            row.append("at ", frame);
            row.append(Controls.escape(element.getClassName() + "." + element.getMethodName() + "("), style);
            boolean linked = source != null && capabilities.supportsHyperlinks();
            row.append(
                    Controls.escape(place),
                    linked && source != null
                            ? style.linkTo(source.file().toUri().toString())
                            : style);
            row.append(")", style);
            write(row, indent, indent + 3);
            if (withSource && source != null) {
                excerpts.write(source, element.getLineNumber(), indent + 3, width, out);
            }
        }

        /** Returns the end of the run. */
        private int fold(List<StackTraceElement> frames, int start, int indent) {
            List<String> names = new ArrayList<>();
            int end = start;
            for (; end < frames.size() && !origins.isApplication(frames.get(end)); end++) {
                String origin = origins.of(frames.get(end));
                if (names.size() <= MOST_NAMES && !names.contains(origin)) {
                    names.add(names.size() == MOST_NAMES ? "others" : origin);
                }
            }
            SpanBuffer row = new SpanBuffer();
            row.append(
                    "... " + (end - start) + (end - start == 1 ? " frame in " : " frames in ")
                            + String.join(", ", names),
                    frame);
            write(row, indent, indent + 4);
            return end;
        }

        private void write(SpanBuffer row, int indent, int hang) {
            out.appendLine(" ".repeat(indent), Style.NONE);
            new WordWrapper(width, hang, bar, muted).write(row, indent, out);
            out.append(System.lineSeparator(), Style.NONE);
        }
    }
}
