package dev.ansigate.logformat.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Appends the types and frames of failures to a file in a project's build folder. It holds no message, so nothing that is
 * masked elsewhere gets into it. The file is open only during a write, so that a build can delete it. Another process in the
 * same folder may append too, and each finds its own entry. The file is not locked against it, since a process that stands at a
 * breakpoint would then hold up this one's log calls.
 */
public final class TraceFile {

    /**
     * The line of the file at which a failure starts.
     *
     * @param name the file's path relative to the project's folder
     */
    record Entry(Path file, String name, int line) {}

    /**
     * A file that would grow past this size is renamed to {@code traces.1.log}, which replaces the previous file of
     * that name.
     */
    static final int FULL_BYTES = 2 << 20;

    private static final int LONGEST_ENTRY = 1 << 19;
    private static final String PROCESS = " process " + ProcessHandle.current().pid() + ", failure ";
    private static final AtomicLong FAILURES = new AtomicLong();

    /**
     * All consoles of this process take turns. Otherwise two of them could both rename a full file, or overwrite each other's
     * entries where an append is not atomic, as on NFS and under Wine.
     */
    private static final ReentrantLock LOCK = new ReentrantLock();

    private final Path project;
    private @Nullable String buildFolder;
    private long knownBytes = -1;
    private int knownLines;

    public TraceFile(Path project) {
        this.project = project.toAbsolutePath();
    }

    /** Returns null if the folder is no project that has been built, or the file is a link or cannot be written. */
    @Nullable
    Entry append(ThrowableSnapshot thrown, long time) {
        LOCK.lock();
        try {
            buildFolder = buildFolder != null ? buildFolder : findBuildFolder();
            return buildFolder.isEmpty()
                    ? null
                    : append(buildFolder + File.separator + "ansigate" + File.separator + "traces.log", thrown, time);
        } catch (IOException | RuntimeException cannotBeWritten) {
            knownBytes = -1;
            return null;
        } finally {
            LOCK.unlock();
        }
    }

    private String findBuildFolder() {
        boolean gradle =
                Stream.of("build.gradle", "build.gradle.kts").anyMatch(name -> Files.exists(project.resolve(name)));
        boolean maven = Files.exists(project.resolve("pom.xml"));
        return maven && (!gradle || Files.isDirectory(project.resolve("target"))) ? "target" : gradle ? "build" : "";
    }

    private @Nullable Entry append(String name, ThrowableSnapshot thrown, long time) throws IOException {
        String heading = LocalDateTime.ofInstant(Instant.ofEpochMilli(time), ZoneId.systemDefault()) + PROCESS
                + FAILURES.incrementAndGet() + "\n";
        EntryText text = new EntryText(heading);
        text.add(thrown, "", "", List.of());
        byte[] bytes = text.finish();
        Path path = project.resolve(name);
        File file = path.toFile();
        // A checked-out project could link either name to any file of the user's, and opening a named pipe would wait.
        if (Files.isSymbolicLink(file.getParentFile().toPath())
                || (Files.exists(path, LinkOption.NOFOLLOW_LINKS)
                        && !Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))) {
            return null;
        }
        long before = file.length();
        if (before + bytes.length > FULL_BYTES) {
            Files.move(path, path.resolveSibling("traces.1.log"), StandardCopyOption.REPLACE_EXISTING);
            before = 0;
        } else if (before == 0) {
            // Only our own folder is created, and not the build folder above it, which a build may be deleting.
            file.getParentFile().mkdir();
        }
        try (FileOutputStream out = new FileOutputStream(file, /* append= */ true)) {
            out.write(bytes);
        }
        int linesBefore = before == 0 ? 0 : knownLines;
        if ((before != 0 && before != knownBytes) || file.length() != before + bytes.length) {
            try (InputStream in = new FileInputStream(file)) {
                String all = new String(in.readNBytes(2 * FULL_BYTES), StandardCharsets.ISO_8859_1);
                before = all.lastIndexOf(heading);
                linesBefore = (int) all.chars()
                        .limit(Math.max(0, before))
                        .filter(c -> c == '\n')
                        .count();
            }
        }
        knownBytes = before < 0 ? -1 : before + bytes.length;
        knownLines = linesBefore + text.lines;
        return before < 0 ? null : new Entry(path, name, linesBefore + 2);
    }

    /** Builds the text of a failure as the JDK prints it, but without the messages. */
    private static final class EntryText {
        private final StringBuilder text = new StringBuilder(16_384);
        private int lines = 1;
        private boolean cut;

        EntryText(String heading) {
            text.append(heading);
        }

        void add(ThrowableSnapshot first, String label, String indent, List<StackTraceElement> enclosingFrames) {
            List<StackTraceElement> above = enclosingFrames;
            String start = label;
            for (ThrowableSnapshot each : first.chain()) {
                addLine(indent, start + Controls.escape(each.className()));
                int shared = CauseChain.sharedFrames(each.frames(), above);
                for (StackTraceElement frame :
                        each.frames().subList(0, each.frames().size() - shared)) {
                    addLine(
                            indent,
                            "\tat "
                                    + Controls.escape(frame.getClassName() + "." + frame.getMethodName() + "("
                                            + FrameWriter.placeOf(frame) + ")"));
                }
                if (shared > 0) {
                    addLine(indent, "\t... " + shared + " more");
                }
                each.suppressed().forEach(other -> add(other, "Suppressed: ", indent + "\t", each.frames()));
                above = each.frames();
                start = "Caused by: ";
            }
        }

        private void addLine(String indent, String line) {
            if (text.length() + line.length() <= LONGEST_ENTRY) {
                text.append(indent).append(line).append('\n');
                lines++;
            } else {
                cut = true;
            }
        }

        byte[] finish() {
            lines += cut ? 2 : 1;
            return text.append(cut ? "(too long; lines are left out)\n\n" : "\n")
                    .toString()
                    .getBytes(UTF_8);
        }
    }
}
