package dev.ansigate.logformat.internal.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Searches a project for the usual Maven and Gradle source folders of its modules. */
final class SourceRoots {

    /** @param folder such as {@code src/main/java} below the module, as a real path */
    record Root(Path module, Path folder) {
        boolean holdsResources() {
            return folder.endsWith("resources");
        }

        boolean holdsTests() {
            return folder.startsWith(module.resolve("src/test"));
        }
    }

    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final List<String> ROOTS =
            List.of("src/main/java", "src/main/kotlin", "src/test/java", "src/test/kotlin", "src/main/resources");
    private static final Set<String> NO_MODULES = Set.of("src", "target", "build", "node_modules");
    private static final int DEEPEST_MODULE = 3;
    private static final int MOST_ENTRIES_SEARCHED = 2000;

    private SourceRoots() {}

    /** Returns the source folders in and below {@code top}, or an empty list if {@code top} is no project's folder. */
    static List<Root> below(Path top) {
        List<Root> found = new ArrayList<>();
        try {
            if (Files.isDirectory(top.resolve("src"))
                    || BUILD_FILES.stream().anyMatch(name -> Files.exists(top.resolve(name)))) {
                search(top.toRealPath(), found);
            }
        } catch (IOException | UncheckedIOException | SecurityException unreadable) {
            // The roots found so far are still of use.
        }
        return found;
    }

    private static void search(Path top, List<Root> found) throws IOException {
        Deque<Path> pending = new ArrayDeque<>(List.of(top));
        int searched = 0;
        while (!pending.isEmpty()) {
            Path module = pending.removeFirst();
            for (String name : ROOTS) {
                Path root = module.resolve(name);
                if (Files.isDirectory(root) && root.toRealPath().startsWith(top)) {
                    found.add(new Root(module, root.toRealPath()));
                }
            }
            if (module.getNameCount() - top.getNameCount() < DEEPEST_MODULE && Files.isReadable(module)) {
                try (Stream<Path> entries = Files.list(module)) {
                    List<Path> children = entries.limit(MOST_ENTRIES_SEARCHED - (long) searched)
                            .sorted()
                            .toList();
                    searched += children.size();
                    children.stream().filter(SourceRoots::mayBeAModule).forEach(pending::add);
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
