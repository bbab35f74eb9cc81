package dev.ansigate.logformat.internal.source;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Tells where an application's classes and resources were loaded from, and whether a source file is what they were built
 * from. A class file records nothing of its source's text, so that goes by the times of files, and a file that was only
 * touched counts as changed. Safe to share.
 */
public final class RunningCode {

    /** Where Maven and Gradle put what they build from {@code src/main}. */
    private static final List<String> OUTPUT_FOLDERS =
            List.of("target/classes", "build/classes/java/main", "build/classes/kotlin/main", "build/resources/main");

    /**
     * Holds the patterns apart, so that they are compiled only when source is needed. Every application creates a
     * {@code RunningCode} as it starts.
     */
    private static final class Patterns {
        /** A class path entry in a module's output, of Maven, Gradle, IntelliJ or Eclipse. The group is the module. */
        static final Pattern IN_A_MODULE = Pattern.compile("(.*)/(?:target|build|out|bin)(?:/[^/]+){1,3}/?");

        /** The outermost jar in a URL of the JDK's or of Spring Boot's launcher. */
        static final Pattern JAR = Pattern.compile("jar:(?:file|nested):(.+?)(?:/!|!/)");
    }

    private final WeakReference<ClassLoader> loader;
    private final long created = System.currentTimeMillis();

    private RunningCode(ClassLoader loader) {
        this.loader = new WeakReference<>(loader);
    }

    /**
     * Captures the current thread's class loader. Call it while the application starts, since a pool's thread does not
     * have the class loader of DevTools' latest restart.
     */
    public static RunningCode ofThisThread() {
        return new RunningCode(contextClassLoader());
    }

    private static ClassLoader contextClassLoader() {
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        return own != null ? own : ClassLoader.getSystemClassLoader();
    }

    /**
     * Returns the URL from which the application loads the resource, or null.
     *
     * @param resource a name on the class path, such as {@code com/acme/Shop.class}
     */
    @Nullable
    URL locate(String resource) {
        ClassLoader application = loader.get();
        URL found = application == null ? null : application.getResource(resource);
        return found != null ? found : contextClassLoader().getResource(resource);
    }

    /**
     * Returns the folder or jar that holds the resource. Returns null for a library inside another jar, since any
     * module may have built that library.
     */
    static @Nullable Path entryOf(@Nullable URL loaded, String resource) throws IOException {
        String url = String.valueOf(loaded);
        if (url.startsWith("file:")) {
            Path entry = Path.of(URI.create(url));
            return entry.resolve("../".repeat(resource.split("/", -1).length))
                    .normalize()
                    .toRealPath();
        }
        Matcher jar = Patterns.JAR.matcher(url);
        return jar.lookingAt() && !url.contains("-INF/lib/")
                ? Path.of(URI.create("file:" + jar.group(1))).toRealPath()
                : null;
    }

    /** The module whose build has made the class path entry, or null if that cannot be told. */
    static @Nullable Path moduleOf(@Nullable Path entry) {
        Matcher output = Patterns.IN_A_MODULE.matcher(String.valueOf(entry).replace(File.separatorChar, '/'));
        return output.matches() && Files.isDirectory(Path.of(output.group(1), "src")) ? Path.of(output.group(1)) : null;
    }

    /** Returns the resource's newest file in the module's output folders, or null if there is none. */
    static @Nullable Path builtBy(Path module, String resource) {
        return OUTPUT_FOLDERS.stream()
                .map(folder -> module.resolve(folder + "/" + resource))
                .filter(Files::isRegularFile)
                .max(Comparator.comparingLong(RunningCode::modified))
                .orElse(null);
    }

    static boolean hasSameBytes(@Nullable URL loaded, @Nullable Path built) throws IOException {
        return loaded != null
                && built != null
                && Arrays.equals(bytesOf(loaded), bytesOf(built.toUri().toURL()));
    }

    static byte[] bytesOf(URL resource) throws IOException {
        URLConnection entry = resource.openConnection();
        // A cached connection would keep the jar open.
        entry.setUseCaches(false);
        try (InputStream in = entry.getInputStream()) {
            return in.readNBytes(SourceFile.LARGEST);
        }
    }

    /** Whether the class was not built from the file as it is now. */
    boolean differsFrom(SourceFile source, Path module, String resource) throws IOException {
        // A class that is rebuilt while the application runs is not loaded until the application starts again.
        return source.modified() > startedAt()
                || source.modified() > builtAt(locate(resource), builtBy(module, resource));
    }

    private long startedAt() {
        for (ClassLoader each = loader.get(); each != null; each = each.getParent()) {
            if (each.getClass().getSimpleName().equals("RestartClassLoader")) {
                return created;
            }
        }
        try {
            return ManagementFactory.getRuntimeMXBean().getStartTime();
        } catch (LinkageError withoutManagementModule) {
            return created;
        }
    }

    /**
     * Returns when the class was compiled. The time of a jar is the last resort: a copied jar is too new, and the jar
     * of a reproducible build has a fixed time, while the file in the build's output folder has the true time.
     */
    private static long builtAt(@Nullable URL loaded, @Nullable Path built) throws IOException {
        String url = String.valueOf(loaded);
        if (url.startsWith("file:")) {
            return modified(Path.of(URI.create(url)));
        }
        if (built != null) {
            return loaded == null || hasSameBytes(loaded, built) ? modified(built) : Long.MIN_VALUE;
        }
        Matcher jar = Patterns.JAR.matcher(url);
        return jar.lookingAt() ? modified(Path.of(URI.create("file:" + jar.group(1)))) : Long.MAX_VALUE;
    }

    private static long modified(Path file) {
        return file.toFile().lastModified();
    }
}
