package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.highlight.Highlighter;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Styles and folds a stack trace that Logback has printed. Working from that text keeps every option of every
 * converter, and keeps the text equal to Logback's. Safe to share.
 */
public final class StackTraceStyler {
    /** Whether a run of framework frames becomes one counted line. */
    public enum FrameworkFrames {
        KEEP,
        FOLD
    }

    private static final List<String> LABELS = List.of("Caused by: ", "Suppressed: ", "Wrapped by: ");

    private final EventTextWriter text;
    private final Style plain;
    private final Style exception;
    private final Style message;
    private final Style rootCause;
    private final Style applicationFrame;
    private final Style frame;
    private final List<String> packages;
    private final boolean fold;
    private final @Nullable Highlighter inMessage;
    private final @Nullable Highlighter inRootCause;

    public StackTraceStyler(EventTextWriter text, Style plain, List<String> packages, FrameworkFrames frameworkFrames) {
        Function<String, Style> roles = role -> text.highlights(plain) ? plain.and(text.role(role)) : plain;
        this.text = text;
        this.plain = plain;
        this.exception = roles.apply("exception");
        this.message = roles.apply("exception-message");
        this.rootCause = roles.apply("root-cause");
        this.applicationFrame = packages.isEmpty() ? plain : roles.apply("app-frame");
        this.frame = roles.apply("frame");
        this.packages = FrameOrigins.prefixes(packages);
        this.fold = frameworkFrames == FrameworkFrames.FOLD;
        this.inMessage = text.highlights(plain) ? text.highlighter(message) : null;
        this.inRootCause = text.highlights(plain) ? text.highlighter(rootCause) : null;
    }

    public void write(String trace, ThrowableSnapshot thrown, TextSink out) {
        ThrowableHeaders headers = new ThrowableHeaders(thrown);
        String rootHeader = thrown.rootCause().header();
        boolean afterHeader = false;
        int start = 0;
        while (start < trace.length()) {
            int content = indentEnd(trace, start);
            out.append(trace, start, content, plain);
            int label = labelEnd(trace, content);
            ThrowableSnapshot header = headers.at(trace, label);
            int end;
            if (header != null) {
                out.append(trace, content, label, plain);
                writeHeader(header, header.header().equals(rootHeader), out);
                end = label + header.header().length();

            } else if (fold && !afterHeader && isFrameworkFrame(trace, content)) {
                end = writeFolded(trace, content, out);
            } else {
                end = lineEnd(trace, content);
                writeLine(trace.substring(content, end), start == content && start > 0, out);
            }
            afterHeader = header != null;
            start = nextLine(trace, end);
            text.writeLines(trace.substring(end, start), plain, out);
        }
    }

    private void writeHeader(ThrowableSnapshot thrown, boolean isRoot, TextSink out) {
        int type = thrown.header().indexOf(thrown.className());
        int typeEnd = type < 0 ? 0 : type + thrown.className().length();
        text.write(thrown.header().substring(0, typeEnd), isRoot ? rootCause : exception, out);
        text.writeThrowableMessage(
                thrown.header().substring(typeEnd),
                isRoot ? rootCause : message,
                isRoot ? inRootCause : inMessage,
                out);
    }

    private void writeLine(String line, boolean couldPassForAnEntry, TextSink out) {
        if (line.startsWith("at ") && !isFrameworkFrame(line, 0) && !couldPassForAnEntry) {
            int jar = line.indexOf(')') + 1;
            text.write(line.substring(0, jar), applicationFrame, out);
            text.write(line.substring(jar), frame, out);
            return;
        }
        if (couldPassForAnEntry && !line.isEmpty()) {
            text.markContinuation(out);
        }
        text.write(line, line.startsWith("at ") || line.startsWith("... ") ? frame : plain, out);
    }

    /** Writes a run of framework frames as one line, and returns the end of the run's last line in the trace. */
    private int writeFolded(String trace, int first, TextSink out) {
        int end = lineEnd(trace, first);
        int count = 1;
        for (int next = indentEnd(trace, nextLine(trace, end));
                isFrameworkFrame(trace, next);
                next = indentEnd(trace, nextLine(trace, end))) {
            end = lineEnd(trace, next);
            count++;
        }
        text.write(count == 1 ? trace.substring(first, end) : "... " + count + " framework frames", frame, out);
        return end;
    }

    /** Where no application package is known, only the JDK counts as framework. */
    private boolean isFrameworkFrame(String trace, int start) {
        if (!trace.startsWith("at ", start)) {
            return false;
        }
        int name = start + 3;
        int end = name;
        while (end < trace.length() && trace.charAt(end) != '(' && trace.charAt(end) != '\n') {
            name = trace.charAt(end++) == '/' ? end : name; // past the class loader and the module
        }

        boolean listed = false;
        for (String prefix : packages.isEmpty() ? FrameOrigins.JDK_PACKAGES : packages) {
            listed |= trace.startsWith(prefix, name);
        }
        return listed == packages.isEmpty() || trace.startsWith("(<generated>)", end);
    }

    private static int indentEnd(String trace, int start) {
        int end = start;
        while (end < trace.length() && trace.charAt(end) == '\t') {
            end++;
        }
        return end;
    }

    private static int labelEnd(String trace, int start) {
        for (String label : LABELS) {
            if (trace.startsWith(label, start)) {
                return start + label.length();
            }
        }
        return start;
    }

    private static int lineEnd(String trace, int start) {
        int end = trace.indexOf('\n', start);
        return end < 0 ? trace.length() : end > start && trace.charAt(end - 1) == '\r' ? end - 1 : end;
    }

    private static int nextLine(String trace, int from) {
        int end = trace.indexOf('\n', from);
        return end < 0 ? trace.length() : end + 1;
    }
}
