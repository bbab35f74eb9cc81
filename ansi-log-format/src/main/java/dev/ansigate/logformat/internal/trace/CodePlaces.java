package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logformat.internal.frameworks.FrameworkCalls;
import dev.ansigate.logformat.internal.source.SourceFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Finds the application's code in the stack of a running thread, and writes a frame as a failure does. It may read the disk. Safe to share. */
public final class CodePlaces {
    private static final Set<String> NO_LIBRARIES = Set.of("JDK", "Jakarta", "Kotlin", "proxies");

    private final FrameOrigins origins;
    private final SourceFiles sources;
    private final FrameWriter frames;
    private final IntFunction<TraceRows> rowsOfWidth;

    CodePlaces(FrameOrigins origins, SourceFiles sources, FrameWriter frames, IntFunction<TraceRows> rowsOfWidth) {
        this.origins = origins;
        this.sources = sources;
        this.frames = frames;
        this.rowsOfWidth = rowsOfWidth;
    }

    /**
     * Returns the application's frames, deepest first. It leaves out a frame that only passes a call on, as a filter does,
     * and the frame that has started or closed the context, with all its callers.
     */
    public List<StackTraceElement> applicationFrames(List<StackTraceElement> stack) {
        int end = stack.size();
        for (int i = 0; i < stack.size(); i++) {
            end = FrameworkCalls.startsContext(stack.get(i)) || closesContext(stack.get(i)) ? i : end;
        }
        List<StackTraceElement> found = new ArrayList<>();
        for (int i = 0; i < end; i++) {
            StackTraceElement frame = stack.get(i);
            if (origins.isApplication(frame)
                    && !isOfTheConsole(frame)
                    && (i == 0 || !FrameworkCalls.passesOn(stack.get(i - 1)))) {
                found.add(frame);
            }
        }
        return found;
    }

    private static boolean closesContext(StackTraceElement frame) {
        return frame.getMethodName().equals("doClose")
                && frame.getClassName().equals("org.springframework.context.support.AbstractApplicationContext");
    }

    /** Without application packages, every class that is of no well-known library would count as the application's. */
    private static boolean isOfTheConsole(StackTraceElement frame) {
        String type = frame.getClassName();
        return type.startsWith("dev.ansigate.logformat.")
                || type.startsWith("dev.ansigate.logback.")
                || type.startsWith("dev.ansigate.log4j2.");
    }

    /** Returns the name of the frame's library, such as {@code Flyway}, or null for the JDK and for what only loads classes or passes calls on. */
    public @Nullable String libraryOf(StackTraceElement frame) {
        String name = origins.of(frame);
        return NO_LIBRARIES.contains(name) || frame.getClassName().startsWith("org.springframework.boot.loader.")
                ? null
                : name;
    }

    /** Writes the frame's row and, for the application's code, its source. Each line ends in a line break. */
    public void write(StackTraceElement frame, int indent, int width, TextSink out) {
        TraceRows rows = rowsOfWidth.apply(width);
        frames.writeFrame(frame, indent, rows);
        SourceFiles.Found source = origins.isApplication(frame) ? sources.of(frame) : null;
        if (source != null) {
            frames.writeSource(frame.getLineNumber(), source, indent, rows);
        }
        rows.writeTo(out);
    }

    /** Returns the frame without its package, as {@code Prices.fetch(Prices.java:31)}. */
    public static String shortNameOf(StackTraceElement frame) {
        String type = frame.getClassName();
        return type.substring(type.lastIndexOf('.') + 1) + "." + frame.getMethodName() + "("
                + FrameWriter.placeOf(frame) + ")";
    }
}
