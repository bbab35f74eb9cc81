package dev.ansigate.logformat.internal.trace;

import dev.ansigate.capability.Capabilities;
import dev.ansigate.internal.render.SpanBuffer;
import dev.ansigate.internal.sanitize.Sanitizer;
import dev.ansigate.logformat.internal.highlight.EventTextWriter;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.source.RunningCode;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.style.Theme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes up failures of an application in {@code com.acme}, and writes them. */
final class Traces {
    private Traces() {}

    /** From {@code com.acme.Shop.buy:12}; the file is named after the class. */
    static StackTraceElement frame(String text) {
        String[] parts = text.split(":", -1);
        int method = parts[0].lastIndexOf('.');
        String type = parts[0].substring(0, method);
        return new StackTraceElement(
                type,
                parts[0].substring(method + 1),
                type.substring(type.lastIndexOf('.') + 1) + ".java",
                parts.length > 1 ? Integer.parseInt(parts[1]) : 1);
    }

    static List<StackTraceElement> frames(String... texts) {
        return Stream.of(texts).map(Traces::frame).toList();
    }

    static ThrowableSnapshot thrown(
            String type, String message, List<StackTraceElement> frames, ThrowableSnapshot... suppressed) {
        return new ThrowableSnapshot(type, type + ": " + message, message, frames, null, List.of(suppressed), false);
    }

    static ThrowableSnapshot error(List<StackTraceElement> frames) {
        return thrown("java.lang.Error", "failed", frames);
    }

    static ThrowableSnapshot chain(ThrowableSnapshot... outermostFirst) {
        return ThrowableSnapshot.linked(List.of(outermostFirst));
    }

    static CompactTrace trace(Path project) {
        EventTextWriter text = new EventTextWriter(
                Sanitizer.keepingStyle(), Theme.defaults(), List.of(), EventTextWriter.Multiline.KEEP);
        return new CompactTrace(
                Capabilities.plain(),
                text,
                List.of("com.acme"),
                new SourceFiles(project, RunningCode.ofThisThread()),
                new HiddenKeys(List.of(), List.of()));
    }

    static List<String> rows(CompactTrace trace, ThrowableSnapshot thrown, int width) {
        SpanBuffer out = new SpanBuffer();
        trace.write(thrown, 2, width, out);
        return out.text().replace('│', '|').lines().toList();
    }

    static List<String> rows(ThrowableSnapshot thrown, int width) {
        return rows(trace(null), thrown, width);
    }

    /** Writes a file that was last modified so many seconds after 1970, long before this JVM started. */
    static Path write(Path file, String content, int second) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setLastModifiedTime(Files.writeString(file, content), FileTime.fromMillis(second * 1000L));
    }

    /** With recursion, and with frames of the application and of a library. */
    static List<StackTraceElement> randomFrames(Random random) {
        List<StackTraceElement> frames = new ArrayList<>();
        for (int part = random.nextInt(5); part > 0; part--) {
            List<StackTraceElement> cycle = random.ints(1 + random.nextInt(6), 1, 30)
                    .mapToObj(line -> frame((line % 3 == 0 ? "org.lib" : "com.acme") + ".A.run:" + line))
                    .toList();
            IntStream.range(0, random.nextInt(8)).forEach(round -> frames.addAll(cycle));
        }
        return frames;
    }
}
