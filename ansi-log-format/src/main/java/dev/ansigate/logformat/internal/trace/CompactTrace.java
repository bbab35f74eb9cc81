package dev.ansigate.logformat.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.messages.BeanFailure;
import dev.ansigate.logformat.internal.messages.ReactorFailure;
import dev.ansigate.logformat.internal.messages.TemplateFailure;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.throwable.WrapperMessages;
import dev.ansigate.style.Style;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a failure in few lines: a dimmed row for each wrapper, then the root cause with its first frame, the frames of
 * the application, and the source of the one most likely at fault. Safe to share.
 */
public final class CompactTrace {
    private static final int DEEPEST_INDENT = 12;

    /** For one failure, which may bundle any number of others. */
    private static final int MOST_EXCERPTS = 4;

    /** The style of a throwable's type and of its message. */
    private record HeaderStyle(
            Style label,
            Style type,
            Style message,
            @Nullable Highlighter highlighter) {}

    /**
     * Whether a chain of causes is what went wrong, or only came with it. The latter is not loud, and has no source.
     */
    private enum Weight {
        FAILURE,
        SUPPRESSED
    }

    private final EventTextWriter text;
    private final FrameOrigins origins;
    private final SourceFiles sources;
    private final FrameWriter frames;
    private final String bar;
    private final Style muted;
    private final Style frame;
    private final HeaderStyle wrapper;
    private final HeaderStyle suppressed;
    private final HeaderStyle rootCause;

    /**
     * @param packages the application's own
     * @param project the folder below which source files are looked for, or null to read none
     */
    public CompactTrace(
            Capabilities capabilities, EventTextWriter text, List<String> packages, @Nullable Path project) {
        this.text = text;
        this.sources = new SourceFiles(project);
        this.origins = new FrameOrigins(packages, sources);
        this.bar = Graphemes.orAscii(capabilities.charset(), "│", "|");
        this.frames = new FrameWriter(capabilities, text, bar, origins, sources);
        this.muted = text.role("muted");
        this.frame = text.role("frame");
        this.wrapper = new HeaderStyle(muted, muted, Style.NONE, null);
        this.suppressed = headerStyle("exception", "exception-message");
        this.rootCause = headerStyle("root-cause", "root-cause");
    }

    public FrameOrigins origins() {
        return origins;
    }

    /** Each line ends in a line break. */
    public void write(ThrowableSnapshot thrown, int indent, int width, TextSink out) {
        new Failure(new TraceRows(width, bar, muted, out))
                .chain(CauseChain.of(thrown, List.of()), "", Weight.FAILURE, indent);
    }

    private HeaderStyle headerStyle(String typeRole, String messageRole) {
        Style message = text.role(messageRole);
        return new HeaderStyle(Style.NONE, text.role(typeRole), message, text.highlighter(message));
    }

    /** Writes the rows of one failure. */
    private final class Failure {
        private final TraceRows rows;
        private int excerptsLeft = MOST_EXCERPTS;

        Failure(TraceRows rows) {
            this.rows = rows;
        }

        void chain(CauseChain chain, String label, Weight weight, int indent) {
            CauseChain.Culprit culprit = weight == Weight.FAILURE ? chain.culprit(origins) : null;
            for (int i = 0; i < chain.causes().size(); i++) {
                CauseChain.Cause cause = chain.causes().get(i);
                boolean composite = ReactorFailure.isComposite(cause.thrown())
                        && !cause.restored().suppressed().isEmpty();
                boolean root =
                        i == chain.root() && !composite && !cause.thrown().circular();
                headerAndTemplate(
                        cause.thrown(),
                        i == 0 ? label : "Caused by ",
                        !root ? wrapper : weight == Weight.FAILURE ? rootCause : suppressed,
                        indent);
                frames(
                        cause.frames(),
                        root ? FrameFolder.Detail.FIRST_FRAME_AND_COUNTS : FrameFolder.Detail.APPLICATION_ONLY,
                        culprit != null && culprit.cause() == i && !composite ? culprit.frame() : null,
                        indent + 2);
                if (culprit == null && !composite && cause.restored().handler() != null) {
                    site(cause.restored().handler(), indent + 2);
                }
                cause.restored().sites().forEach(site -> site(site, indent + 2));
                List<ThrowableSnapshot> others = cause.restored().suppressed();
                int inner = Math.min(DEEPEST_INDENT, indent + 2);
                for (int n = 0; n < others.size(); n++) {
                    if (composite && !ReactorFailure.marksBlockingCall(others.get(n))) {
                        chain(CauseChain.of(others.get(n), List.of()), (n + 1) + ". ", weight, inner);
                    } else {
                        CauseChain other =
                                CauseChain.of(others.get(n), cause.restored().frames());
                        chain(other, "Suppressed ", Weight.SUPPRESSED, inner);
                    }
                }
            }
        }

        private void headerAndTemplate(ThrowableSnapshot thrown, String label, HeaderStyle style, int indent) {
            String message = WrapperMessages.withoutCause(thrown);
            TemplateFailure template = excerptsLeft > 0 ? TemplateFailure.of(thrown.className(), message) : null;
            SourceFiles.Excerpt source =
                    template == null ? null : sources.inResource(template.resource(), template.line());
            if (template != null && source != null) {
                excerptsLeft--;
                header(thrown, label, template.reason(), style, indent);
                frames.template(template, source, indent + 2, rows);
            } else {
                header(
                        thrown,
                        label,
                        style.equals(wrapper) ? BeanFailure.shorten(thrown.className(), message) : message,
                        style,
                        indent);
            }
        }

        private void header(ThrowableSnapshot thrown, String label, String message, HeaderStyle style, int indent) {
            String name = thrown.className();
            int simple = name.lastIndexOf('.') + 1;
            // Everyone knows where the JDK's own are from.
            boolean withPackage = !style.equals(wrapper)
                    && !name.startsWith("java.")
                    && indent + label.length() + name.length() < rows.width();
            SpanBuffer row = new SpanBuffer();
            row.append(label, style.label());
            row.append(withPackage ? Controls.escape(name.substring(0, simple)) : "", frame);
            row.append(Controls.escape(name.substring(simple)), style.type());
            if (!message.isEmpty()) {
                row.append(": ", style.type());
                text.writeThrowableMessage(message, style.message(), style.highlighter(), row);
            }
            row.append(thrown.circular() ? " (shown above)" : "", muted);
            rows.write(row, indent, indent + 4);
        }

        private void frames(
                List<StackTraceElement> all,
                FrameFolder.Detail detail,
                @Nullable StackTraceElement culprit,
                int indent) {
            StackTraceElement withSource = excerptsLeft > 0 ? culprit : null;
            for (FrameFolder.Row row : FrameFolder.fold(all, origins, detail)) {
                StackTraceElement element = row.frame();
                if (element == null) {
                    rows.write(row.count(), frame, indent);
                    continue;
                }
                frames.frame(element, indent, rows);
                if (element.equals(withSource)) {
                    frames.source(element, indent, rows);
                    withSource = null;
                    excerptsLeft--;
                }
            }
        }

        /** A place that the error passed on its way through Reactor's operators. */
        private void site(String site, int indent) {
            SpanBuffer row = new SpanBuffer();
            row.append("via ", frame);
            text.write(site, frame, row);
            rows.write(row, indent, indent + 4);
        }
    }
}
