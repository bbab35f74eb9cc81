package dev.ansigate.logformat.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a source file is newer than the code that runs. A class file records nothing of its source's text, so
 * this goes by the times of files, and a file that was only touched counts as changed. Safe to share.
 */
final class BuildTimes {
    /** Where Maven and Gradle put what they build from {@code src/main}. */
    private static final List<String> OUTPUT_FOLDERS =
            List.of("target/classes", "build/classes/java/main", "build/classes/kotlin/main", "build/resources/main");

    /** The outermost jar in a URL of the JDK's or of Spring Boot's launcher. */
    private static final Pattern JAR = Pattern.compile("jar:(?:file|nested):(.+?)(?:/!|!/)");

    private static final int MOST_COMPARED = 1 << 20;

    /** DevTools configures logging anew at each restart, so for a log layout this is the time of the last one. */
    private final long created = System.currentTimeMillis();

    /** @param resource the name on the class path of what is built from the source, as {@code com/acme/Shop.class} */
    boolean isNewerThanRunningCode(SourceFiles.Excerpt source, String resource) {
        long modified = source.modified().toMillis();
        try {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            loader = loader == null ? ClassLoader.getSystemClassLoader() : loader;
            // What is built while the application runs is not loaded before it starts again.
            return modified > (isRestartable(loader) ? created : startOfJvm())
                    || modified > builtAt(loader.getResource(resource), source, resource);
        } catch (IOException | RuntimeException unknown) {
            return true;
        }
    }

    private static boolean isRestartable(ClassLoader loader) {
        for (ClassLoader each = loader; each != null; each = each.getParent()) {
            if (each.getClass().getSimpleName().equals("RestartClassLoader")) {
                return true;
            }
        }
        return false;
    }

    private long startOfJvm() {
        try {
            return ManagementFactory.getRuntimeMXBean().getStartTime();
        } catch (LinkageError withoutManagementModule) {
            return created;
        }
    }

    private static long builtAt(@Nullable URL loaded, SourceFiles.Excerpt source, String resource) throws IOException {
        String url = loaded == null ? "" : loaded.toString();
        if (url.startsWith("file:")) {
            return modified(Path.of(URI.create(url)));
        }
        Matcher jar = JAR.matcher(url);
        long packaged = jar.lookingAt() ? modified(Path.of(URI.create("file:" + jar.group(1)))) : Long.MAX_VALUE;
        Path built = lastBuildOf(source.file(), resource);
        if (built == null) {
            return packaged;
        }
        // A copy of a jar is too new, and a reproducible build gives a jar and its entries a fixed time in the past.
        // The build's output has the true time, provided that the jar holds the same bytes.
        long compiled = modified(built);
        if (compiled <= packaged) {
            return compiled;
        }
        boolean newerThanJar = source.modified().toMillis() > packaged;
        return newerThanJar && loaded != null && hasSameBytes(loaded, built) ? compiled : packaged;
    }

    private static @Nullable Path lastBuildOf(Path source, String resource) {
        Path main = source;
        while (main != null && !main.endsWith("src/main")) {
            main = main.getParent();
        }
        if (main == null) {
            return null;
        }
        Path module = main.resolve("../..").normalize();
        Path last = null;
        long newest = 0;
        for (String folder : OUTPUT_FOLDERS) {
            Path built = module.resolve(folder + "/" + resource);
            // One system call, which gives 0 for a missing file.
            long modified = built.toFile().lastModified();
            if (modified > newest) {
                newest = modified;
                last = built;
            }
        }
        return last;
    }

    private static boolean hasSameBytes(URL loaded, Path built) throws IOException {
        URLConnection entry = loaded.openConnection();
        // A cached connection would keep the jar open.
        entry.setUseCaches(false);
        try (InputStream packaged = entry.getInputStream();
                InputStream compiled = Files.newInputStream(built)) {
            return Arrays.equals(packaged.readNBytes(MOST_COMPARED), compiled.readNBytes(MOST_COMPARED));
        }
    }

    private static long modified(Path file) throws IOException {
        return Files.getLastModifiedTime(file).toMillis();
    }
}
