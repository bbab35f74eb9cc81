package dev.ansigate.internal.trace;

import dev.ansigate.internal.highlight.Highlighter;
import dev.ansigate.internal.render.TextSink;
import dev.ansigate.style.Style;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Styles a stack trace that has been printed in the JDK's or Logback's form. */
public final class StackTraces {
    /** A throwable's type and message as they are printed. */
    public record Header(String text, int typeLength, boolean rootCause) {}

    /** A throwable, or the record that a logging framework keeps of one. */
    public interface Thrown {
        String className();

        @Nullable
        String message();

        int frameCount();

        StackTraceElement frame(int index);

        /** How many of the last frames it shares with the throwable that holds it. */
        int commonFrames();

        @Nullable
        Thrown cause();

        List<Thrown> suppressed();

        /** Whether it has come up before, and so stands here without frames, cause or suppressed ones. */
        boolean isRepeat();
    }

    /** Writes text that cannot be trusted. */
    public interface Untrusted {
        void write(String text, Style style, TextSink out);

        /** For text whose last line break starts no continuation. */
        void writeLines(String text, Style style, TextSink out);

        /** For a throwable's message, which the highlighter sees if it is harmless. */
        void writeMessage(String text, Style style, @Nullable Highlighter highlighter, TextSink out);

        /** Marks a line that could pass for a new entry. */
        void markContinuation(TextSink out);
    }

    private static final List<String> LABELS = List.of("Caused by: ", "Suppressed: ", "Wrapped by: ");

    private final Untrusted text;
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

    public StackTraces(
            Untrusted text,
            Style plain,
            Function<String, Style> roles,
            List<String> packages,
            boolean fold,
            Function<Style, @Nullable Highlighter> highlighters) {

        this.text = text;
        this.plain = plain;
        this.exception = roles.apply("exception");
        this.message = roles.apply("exception-message");
        this.rootCause = roles.apply("root-cause");
        this.applicationFrame = packages.isEmpty() ? plain : roles.apply("app-frame");
        this.frame = roles.apply("frame");
        this.packages = Origins.prefixes(packages);
        this.fold = fold;
        this.inMessage = highlighters.apply(message);
        this.inRootCause = highlighters.apply(rootCause);
    }

    /**
     * The message in the first line that is printed for a throwable, or null. A throwable may override
     * {@code toString} to mask its message, so that line counts and {@code getMessage} does not.
     */
    public static @Nullable String messageIn(String printed, String className) {
        return printed.equals(className)
                ? null
                : printed.startsWith(className + ": ") ? printed.substring(className.length() + 2) : printed;
    }

    /** Of headers with the same text, the first counts. */
    public void write(String trace, List<Header> throwables, TextSink out) {
        ThrowableHeaders headers = new ThrowableHeaders(throwables);
        boolean afterHeader = false;
        int start = 0;
        while (start < trace.length()) {
            int content = indentEnd(trace, start);
            out.append(trace, start, content, plain);
            int label = labelEnd(trace, content);
            Header header = headers.at(trace, label);
            int end;
            if (header != null) {
                out.append(trace, content, label, plain);
                end = label + writeHeader(header, out);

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

    /** Returns the length of its text. */
    private int writeHeader(Header header, TextSink out) {
        String type = header.text().substring(0, header.typeLength());
        text.write(type, header.rootCause() ? rootCause : exception, out);
        text.writeMessage(
                header.text().substring(type.length()),
                header.rootCause() ? rootCause : message,
                header.rootCause() ? inRootCause : inMessage,
                out);
        return header.text().length();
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

    /** Returns the end of the run's last line. */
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
        return isFrameworkFrame(trace, name, end);
    }

    private boolean isFrameworkFrame(String trace, int name, int end) {
        boolean listed = false;
        for (String prefix : packages.isEmpty() ? Origins.JDK_PACKAGES : packages) {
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
