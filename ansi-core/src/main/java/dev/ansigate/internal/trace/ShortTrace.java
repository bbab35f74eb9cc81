package dev.ansigate.internal.trace;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.internal.filter.Sanitizer;
import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.internal.render.Wrapper;
import dev.ansigate.internal.trace.StackTraces.Thrown;
import dev.ansigate.internal.unicode.Graphemes;
import dev.ansigate.style.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a failure in few lines. It keeps each throwable's type, message and first frame, and all frames of the
 * application; each run of other frames is counted and named.
 */
public final class ShortTrace {
    private static final int DEEPEST_INDENT = 12;
    private static final int MOST_NAMES = 4;

    private final Look look;
    private final Origins origins;
    private final SourceFiles sources;
    private final SourceLines sourceLines;
    private final String bar;
    private final Style muted;
    private final Style type;
    private final Style frame;
    private final Style applicationFrame;
    private final Voice ordinary;
    private final Voice loud;

    /** How a throwable's message is written. */
    private record Voice(Style style, @Nullable Highlighter highlighter) {}

    public ShortTrace(Look look, Origins origins, SourceFiles sources) {
        this.look = look;
        this.origins = origins;
        this.sources = sources;
        this.sourceLines = new SourceLines(look);
        this.bar = look.bar();
        this.muted = look.roles().apply("muted");
        this.type = look.roles().apply("exception");
        this.frame = look.roles().apply("frame");
        this.applicationFrame = look.roles().apply("app-frame");
        this.ordinary = voice("exception-message");
        this.loud = voice("root-cause");
    }

    private Voice voice(String role) {
        Style style = look.roles().apply(role);
        return new Voice(style, look.highlighters().apply(style));
    }

    /** Each line ends in a line break. */
    public void write(Thrown thrown, int indent, int width, TextSink out) {
        new Page(width, out).chain(thrown, "", indent, true);
    }

    /** The message without what it merely repeats of the cause's. */
    private static String ownMessage(Thrown thrown, @Nullable Thrown cause) {
        String message = Objects.requireNonNullElse(thrown.message(), "");
        if (cause == null || cause.isRepeat()) {
            return message;
        }
        String repeated = cause.message();
        if (message.equals(repeated)) {
            return "";
        }
        String whole = cause.className() + (repeated == null ? "" : ": " + repeated);
        for (String end : repeated == null || repeated.isEmpty() ? List.of(whole) : List.of(whole, repeated)) {
            if (message.equals(end) || message.endsWith(": " + end)) {
                return message.substring(0, Math.max(0, message.length() - end.length() - 2));
            }
        }
        return message;
    }

    private static int ownFrames(Thrown thrown) {
        return Math.min(thrown.frameCount(), Math.max(1, thrown.frameCount() - thrown.commonFrames()));
    }

    private boolean isApplications(StackTraceElement element) {
        return origins.of(element).equals(Origins.APPLICATION);
    }

    private int firstApplicationFrame(Thrown thrown) {
        for (int i = 0; i < ownFrames(thrown); i++) {
            if (isApplications(thrown.frame(i))) {
                return i;
            }
        }
        return -1;
    }

    private final class Page {
        private final int width;
        private final TextSink out;

        Page(int width, TextSink out) {
            this.width = width;
            this.out = out;
        }

        void chain(Thrown first, String label, int indent, boolean main) {
            List<Thrown> chain = new ArrayList<>();
            for (Thrown each = first; each != null; each = each.cause()) {
                chain.add(each);
            }
            int root = chain.size()
                    - (chain.size() > 1 && chain.get(chain.size() - 1).isRepeat() ? 2 : 1);
            int withSource = main ? root : -1;
            while (withSource >= 0 && firstApplicationFrame(chain.get(withSource)) < 0) {
                withSource--;
            }
            for (int i = 0; i < chain.size(); i++) {
                Thrown thrown = chain.get(i);
                header(
                        thrown,
                        i + 1 < chain.size() ? chain.get(i + 1) : null,
                        i == 0 ? label : "Caused by ",
                        indent,
                        main && i == root);
                frames(thrown, indent + 2, i == withSource ? firstApplicationFrame(thrown) : -1);
                for (Thrown suppressed : thrown.suppressed()) {
                    chain(suppressed, "Suppressed ", Math.min(DEEPEST_INDENT, indent + 2), false);
                }
            }
        }

        private void header(Thrown thrown, @Nullable Thrown cause, String label, int indent, boolean isRoot) {
            Voice voice = isRoot ? loud : ordinary;
            String name = thrown.className();
            int simple = name.lastIndexOf('.') + 1;
            SpanBuffer text = new SpanBuffer();
            text.append(label, Style.NONE);
            // Everyone knows where the JDK's own are from.
            text.append(name.startsWith("java.") ? "" : Controls.escape(name.substring(0, simple)), frame);
            text.append(Controls.escape(name.substring(simple)), isRoot ? loud.style() : type);
            String message = ownMessage(thrown, cause);
            if (!message.isEmpty()) {
                text.append(": ", voice.style());
                if (voice.highlighter() != null && Sanitizer.isClean(message)) {
                    voice.highlighter().writeFailure(message, text);
                } else {
                    look.sanitizer().write(message, voice.style(), text);
                }
            }
            text.append(thrown.isRepeat() ? " (shown above)" : "", muted);
            row(text, indent, indent + 4);
        }

        private void frames(Thrown thrown, int indent, int withSource) {
            int end = ownFrames(thrown);
            int i = 0;
            while (i < end) {
                if (i == 0 || isApplications(thrown.frame(i))) {
                    frame(thrown.frame(i), indent, i == withSource);
                    i++;
                } else {
                    i = fold(thrown, i, end, indent);
                }
            }
        }

        private void frame(StackTraceElement element, int indent, boolean withSource) {
            boolean own = isApplications(element);
            SourceFiles.Excerpt source =
                    own && (withSource || look.capabilities().supportsHyperlinks()) ? sources.around(element) : null;
            Style style = own ? applicationFrame : frame;
            String place = element.isNativeMethod()
                    ? "Native Method"
                    : element.getFileName() == null
                            ? "Unknown Source"
                            : element.getFileName()
                                    + (element.getLineNumber() < 0 ? "" : ":" + element.getLineNumber());
            String name = element.getClassName() + "." + element.getMethodName() + "(" + place + ")";
            if (source != null && look.capabilities().supportsHyperlinks()) {
                SpanBuffer text = new SpanBuffer();
                text.append("at ", frame);
                text.append(Controls.escape(name.substring(0, name.length() - place.length() - 1)), style);
                text.append(
                        Controls.escape(place),
                        style.linkTo(source.file().toUri().toString()));
                text.append(")", style);
                row(text, indent, indent + 3);
            } else {
                row("at ", name, style, indent, indent + 3);
            }
            if (withSource && source != null) {
                sourceLines.write(source, element.getLineNumber(), indent + 3, width, out);
            }
        }

        /** Returns the end of the run. */
        private int fold(Thrown thrown, int start, int limit, int indent) {
            List<String> names = new ArrayList<>();
            int end = start;
            for (; end < limit; end++) {
                String origin = origins.of(thrown.frame(end));
                if (origin.equals(Origins.APPLICATION)) {
                    break;
                }
                if (names.size() <= MOST_NAMES && !names.contains(origin)) {
                    names.add(origin);
                }
            }
            if (names.size() > MOST_NAMES) {
                names.set(MOST_NAMES, "others");
            }
            row(
                    "... ",
                    (end - start) + (end - start == 1 ? " frame in " : " frames in ") + String.join(", ", names),
                    frame,
                    indent,
                    indent + 4);
            return end;
        }

        private void row(String label, String text, Style style, int indent, int hang) {
            if (label.length() + text.length() <= width - indent && Graphemes.isPrintableAscii(text)) {
                out.appendLine(" ".repeat(indent), Style.NONE);
                out.appendLine(label, frame);
                out.appendLine(text, style);
                out.append(System.lineSeparator(), Style.NONE);
            } else {
                SpanBuffer wrapped = new SpanBuffer();
                wrapped.append(label, frame);
                wrapped.append(Controls.escape(text), style);
                row(wrapped, indent, hang);
            }
        }

        private void row(SpanBuffer text, int indent, int hang) {
            out.appendLine(" ".repeat(indent), Style.NONE);
            new Wrapper(width, hang, bar, muted).write(text, indent, out);
            out.append(System.lineSeparator(), Style.NONE);
        }
    }
}
