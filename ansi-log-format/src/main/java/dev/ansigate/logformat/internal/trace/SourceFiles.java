package dev.ansigate.logformat.internal.trace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the source of a frame in the usual Maven and Gradle folders below one directory. Safe to share. */
public final class SourceFiles {
    /** A file, and the lines around one of its lines, the first of which has the number {@code first}. */
    record Excerpt(Path file, FileTime modified, int first, List<String> lines) {
        String line(int number) {
            return lines.get(number - first);
        }
    }

    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final List<String> ROOTS =
            List.of("src/main/java", "src/main/kotlin", "src/test/java", "src/test/kotlin", "src/main/resources");
    private static final Set<String> NO_MODULES = Set.of("src", "target", "build", "node_modules");
    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_$-]{1,200}\\.(?:java|kt)");
    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\p{N}_$.]{1,500}");
    private static final Pattern RESOURCE_NAME = Pattern.compile("(?!/)(?!.*\\.\\.)[\\p{L}\\p{N}_./-]{1,400}");
    private static final int DEEPEST_MODULE = 3;
    private static final int MOST_ENTRIES_SEARCHED = 2000;
    private static final int MOST_REMEMBERED = 512;
    private static final int LARGEST_FILE = 1 << 20;
    private static final int LONGEST_LINE = 240;

    private final @Nullable Path directory;
    private final Map<StackTraceElement, Optional<Excerpt>> known = new ConcurrentHashMap<>();
    private volatile @Nullable List<Path> roots;

    /** Nothing is looked at before it is asked for, and nothing at all without a directory. */
    public SourceFiles(@Nullable Path directory) {
        this.directory = directory;
    }

    boolean hasPackageOf(String className) {
        String folder = folderOf(className);
        try {
            return folder != null
                    && !folder.isEmpty()
                    && roots().stream()
                            .anyMatch(root -> !holdsResources(root) && Files.isDirectory(root.resolve(folder)));
        } catch (InvalidPathException | SecurityException unreadable) {
            return false;
        }
    }

    @Nullable
    Excerpt around(StackTraceElement frame) {
        if (roots().isEmpty()) {
            return null;
        }
        try {
            Optional<Excerpt> found = known.get(frame);
            // An application that restarts in place goes on with edited sources.
            if (found == null
                    || (found.isPresent()
                            && !Files.getLastModifiedTime(found.get().file())
                                    .equals(found.get().modified()))) {
                String folder = folderOf(frame.getClassName());
                String name = frame.getFileName();
                if (folder == null || name == null || !FILE_NAME.matcher(name).matches()) {
                    return null;
                }
                found = Optional.ofNullable(find(folder, name, frame.getLineNumber()));
                if (known.size() >= MOST_REMEMBERED) {
                    known.clear();
                }
                known.put(frame, found);
            }
            return found.orElse(null);
        } catch (IOException | InvalidPathException | SecurityException unreadable) {
            return null;
        }
    }

    /** The lines around one of a file in {@code src/main/resources}. Null for a name that could lead elsewhere. */
    @Nullable
    Excerpt inResource(String name, int line) {
        try {
            for (Path root : RESOURCE_NAME.matcher(name).matches() ? roots() : List.<Path>of()) {
                Path file = root.resolve(name);
                if (holdsResources(root) && mayBeRead(file, root)) {
                    return excerpt(file, new String(Files.readAllBytes(file), UTF_8), line);
                }
            }
            return null;
        } catch (IOException | InvalidPathException | SecurityException unreadable) {
            return null;
        }
    }

    private static boolean holdsResources(Path root) {
        return root.endsWith("resources");
    }

    private static boolean mayBeRead(Path file, Path root) throws IOException {
        return Files.isRegularFile(file) && file.toRealPath().startsWith(root) && Files.size(file) <= LARGEST_FILE;
    }

    /** Null for a name that could lead elsewhere. */
    private static @Nullable String folderOf(String className) {
        return CLASS_NAME.matcher(className).matches() && !className.startsWith(".")
                ? className
                        .substring(0, Math.max(0, className.lastIndexOf('.')))
                        .replace('.', '/')
                : null;
    }

    private @Nullable Excerpt find(String packageFolder, String name, int line) throws IOException {
        String folder = packageFolder.isEmpty() ? "" : packageFolder + "/";
        while (true) {
            for (Path root : roots()) {
                Path file = root.resolve(folder + name);
                if (!holdsResources(root) && mayBeRead(file, root)) {
                    String source = new String(Files.readAllBytes(file), UTF_8);
                    if (folder.length() >= packageFolder.length()
                            || source.contains("package " + packageFolder.replace('/', '.'))) {
                        return excerpt(file, source, line);
                    }
                }
            }
            // Kotlin projects may leave out the folders that all their packages share.
            if (folder.isEmpty() || !name.endsWith(".kt")) {
                return null;
            }
            folder = folder.substring(folder.indexOf('/') + 1);
        }
    }

    private static Excerpt excerpt(Path file, String source, int line) throws IOException {
        int first = Math.max(1, line - 1);
        List<String> lines = source.replace("\ufeff", "")
                .lines()
                .skip(first - 1L)
                .limit(line == 1 ? 2 : 3)
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST_LINE))
                        .replace("\t", "    ")
                        .stripTrailing())
                .toList();
        return new Excerpt(
                file,
                Files.getLastModifiedTime(file),
                first,
                line >= 1 && line < first + lines.size() ? lines : List.of());
    }

    /** Two threads may both search, which spares them a lock. */
    private List<Path> roots() {
        List<Path> found = roots;
        if (found == null) {
            found = new ArrayList<>();
            try {
                Path top = directory;
                if (top != null
                        && (Files.isDirectory(top.resolve("src"))
                                || BUILD_FILES.stream().anyMatch(name -> Files.exists(top.resolve(name))))) {
                    search(top.toRealPath(), found);
                }
            } catch (IOException | SecurityException unreadable) {
                // The roots found so far are still of use.
            }
            roots = found;
        }
        return found;
    }

    private static void search(Path top, List<Path> found) throws IOException {
        Deque<Path> pending = new ArrayDeque<>(List.of(top));
        int searched = 0;
        while (!pending.isEmpty()) {
            Path module = pending.removeFirst();
            for (String name : ROOTS) {
                Path root = module.resolve(name);
                if (Files.isDirectory(root) && root.toRealPath().startsWith(top)) {
                    found.add(root.toRealPath());
                }
            }
            if (module.getNameCount() - top.getNameCount() < DEEPEST_MODULE && Files.isReadable(module)) {
                try (Stream<Path> entries = Files.list(module)) {
                    List<Path> children = entries.limit(MOST_ENTRIES_SEARCHED - (long) searched)
                            .sorted()
                            .toList();
                    searched += children.size();
                    children.stream().filter(SourceFiles::mayBeAModule).forEach(pending::add);
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                }
            }
        }
    }

    private static boolean mayBeAModule(Path entry) {
        String name = entry.getFileName().toString();
        return !name.startsWith(".")
                && !NO_MODULES.contains(name)
                && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
    }
}
