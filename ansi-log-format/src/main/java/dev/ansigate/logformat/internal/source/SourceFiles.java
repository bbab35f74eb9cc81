package dev.ansigate.logformat.internal.source;

import dev.ansigate.logformat.internal.source.SourceRoots.Root;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the source of a class or a resource below one folder, in the module that it was loaded from. Safe to share. */
public final class SourceFiles {

    /**
     * A source file that has been found.
     *
     * @param changed whether the running application was built from another version of the file
     */
    public record Found(SourceFile file, boolean changed) {}

    private record Candidate(Root root, Path file) {}

    private static final Pattern FILE_NAME = Pattern.compile("[\\p{L}\\p{N}_$-]{1,200}\\.(?:java|kt)");
    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}\\p{N}_$.]{1,500}");
    private static final Pattern RESOURCE_NAME = Pattern.compile("(?!/)(?!.*\\.\\.)[\\p{L}\\p{N}_./-]{1,400}");
    private static final int MOST_CLASSES = 512;
    private static final int MOST_LINES = 10_000;

    private final @Nullable Path directory;
    private final RunningCode code;
    private final Map<String, Optional<Found>> classes = new ConcurrentHashMap<>();
    private final Map<Path, SourceFile> files = new ConcurrentHashMap<>();
    private volatile @Nullable List<Root> roots;

    /**
     * Reads nothing until source is asked for.
     *
     * @param directory the project's folder, or null to find no source at all
     */
    public SourceFiles(@Nullable Path directory, RunningCode code) {
        this.directory = directory;
        this.code = code;
    }

    public boolean hasPackageOf(String className) {
        String folder = folderOf(className);
        try {
            return folder != null
                    && !folder.isEmpty()
                    && roots().stream()
                            .anyMatch(root -> !root.holdsResources()
                                    && Files.isDirectory(root.folder().resolve(folder)));
        } catch (InvalidPathException | SecurityException unreadable) {
            return false;
        }
    }

    public @Nullable Found of(StackTraceElement frame) {
        String name = frame.getFileName();
        if (name == null || frame.getLineNumber() < 1 || roots().isEmpty()) {
            return null;
        }
        String key = frame.getClassName() + "/" + name;
        Optional<Found> known = classes.get(key);
        // The cached file may be stale: DevTools restarts an application in the same JVM after its sources were edited.
        if (known == null || (known.isPresent() && !isCurrent(known.get().file()))) {
            String folder = folderOf(frame.getClassName());
            if (folder == null || !FILE_NAME.matcher(name).matches()) {
                return null;
            }
            if (classes.size() >= MOST_CLASSES
                    || files.values().stream()
                                    .mapToInt(file -> file.lines().size())
                                    .sum()
                            > MOST_LINES) {
                classes.clear();
                files.clear();
            }
            known = Optional.ofNullable(find(folder, name, frame.getClassName().replace('.', '/') + ".class"));
            classes.put(key, known);
        }
        return known.orElse(null);
    }

    /**
     * Finds a file of {@code src/main/resources}. It counts as changed if the given line differs from the running
     * application's. Returns null if there is no such file, or if the name could lead out of the project.
     */
    public @Nullable Found ofResource(String name, int line) {
        try {
            Candidate chosen =
                    RESOURCE_NAME.matcher(name).matches() ? choose(candidates(name, Root::holdsResources), name) : null;
            if (chosen == null) {
                return null;
            }
            SourceFile source = SourceFile.read(chosen.file());
            URL loaded = code.locate(name);
            Path built = RunningCode.builtBy(chosen.root().module(), name);
            List<String> running = loaded != null
                    ? SourceFile.linesOf(RunningCode.bytesOf(loaded))
                    : built != null ? SourceFile.read(built).lines() : source.lines();
            return new Found(
                    source,
                    !source.has(line)
                            || running.size() < line
                            || !running.get(line - 1).equals(source.line(line)));
        } catch (IOException | RuntimeException unreadable) {
            return null;
        }
    }

    /** Returns the file's path relative to the project's folder. */
    public String nameOf(SourceFile file) {
        try {
            return Objects.requireNonNull(directory)
                    .toRealPath()
                    .relativize(file.path())
                    .toString();
        } catch (IOException gone) {
            return file.path().toString();
        }
    }

    private @Nullable Found find(String packageFolder, String name, String resource) {
        try {
            String folder = packageFolder.isEmpty() ? "" : packageFolder + "/";
            List<Candidate> candidates = candidates(folder + name, root -> !root.holdsResources());
            // Kotlin projects may leave out the folders that all their packages share.
            while (name.endsWith(".kt") && !folder.isEmpty()) {
                folder = folder.substring(folder.indexOf('/') + 1);
                for (Candidate each : candidates(folder + name, root -> !root.holdsResources())) {
                    if (read(each.file()).lines().stream()
                            .anyMatch(text -> text.contains("package " + packageFolder.replace('/', '.')))) {
                        candidates.add(each);
                    }
                }
            }
            Candidate chosen = choose(candidates, resource);
            if (chosen == null) {
                return null;
            }
            SourceFile source = read(chosen.file());
            return new Found(source, code.differsFrom(source, chosen.root().module(), resource));
        } catch (IOException | RuntimeException unreadable) {
            return null;
        }
    }

    private List<Candidate> candidates(String name, Predicate<Root> kind) throws IOException {
        List<Candidate> found = new ArrayList<>();
        for (Root root : roots()) {
            Path file = root.folder().resolve(name);
            if (kind.test(root)
                    && Files.isRegularFile(file)
                    && file.toRealPath().startsWith(root.folder())
                    && Files.size(file) <= SourceFile.LARGEST) {
                found.add(new Candidate(root, file));
            }
        }
        return found;
    }

    /**
     * Chooses among files of the same name in several modules. The first choice is the module that the resource was
     * loaded from, the second a module whose build has produced the same bytes. If the module is not known, a sole
     * candidate is taken. Otherwise it returns null.
     */
    private @Nullable Candidate choose(List<Candidate> candidates, String resource) throws IOException {
        URL loaded = candidates.isEmpty() ? null : code.locate(resource);
        Path entry = RunningCode.entryOf(loaded, resource);
        Path module = RunningCode.moduleOf(entry);
        boolean ofTests = entry != null && (entry.endsWith("test-classes") || entry.endsWith("test"));
        for (Candidate each : candidates) {
            if (each.root().module().equals(module) && each.root().holdsTests() == ofTests) {
                return each;
            }
        }
        for (Candidate each : candidates) {
            if (RunningCode.hasSameBytes(loaded, RunningCode.builtBy(each.root().module(), resource))) {
                return each;
            }
        }
        return module == null && candidates.size() == 1 ? candidates.get(0) : null;
    }

    private SourceFile read(Path path) throws IOException {
        SourceFile known = files.get(path);
        if (known == null || !isCurrent(known)) {
            known = SourceFile.read(path);
            files.put(path, known);
        }
        return known;
    }

    private static boolean isCurrent(SourceFile file) {
        return file.path().toFile().lastModified() == file.modified();
    }

    /** Returns the folder of the class's package, or null for a class name that could lead out of a source folder. */
    private static @Nullable String folderOf(String className) {
        return CLASS_NAME.matcher(className).matches() && !className.startsWith(".")
                ? className
                        .substring(0, Math.max(0, className.lastIndexOf('.')))
                        .replace('.', '/')
                : null;
    }

    /**
     * Returns the project's source folders, which it searches for on first use. It takes no lock, so two threads may
     * both search.
     */
    private List<Root> roots() {
        List<Root> found = roots;
        if (found == null) {
            found = directory == null ? List.of() : SourceRoots.below(directory);
            roots = found;
        }
        return found;
    }
}
