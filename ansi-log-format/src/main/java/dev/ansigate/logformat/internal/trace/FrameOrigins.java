package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.frameworks.FrameworkCalls;
import dev.ansigate.logformat.internal.source.SourceFiles;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the application's classes from those of frameworks, and names the framework. Safe to share. */
public final class FrameOrigins {
    /** The origin of the application's own classes. */
    private static final String APPLICATION = "";

    static final List<String> JDK_PACKAGES = List.of("java.", "javax.", "jdk.", "sun.", "com.sun.");

    private static final int MOST_REMEMBERED = 4096;
    private static final int LONGEST_REMEMBERED = 300;
    private static final Set<String> ORGANIZATIONS =
            Set.of("apache", "eclipse", "google", "github", "fasterxml", "squareup", "jboss");

    /** Each entry has a framework's name, followed by the prefixes of its classes. */
    private static final List<String[]> FRAMEWORKS =
            """
    Spring org.springframework.
    Tomcat org.apache.catalina. org.apache.coyote. org.apache.tomcat.
    Jakarta jakarta.
    Hibernate org.hibernate.
    Hikari com.zaxxer.hikari.
    Flyway org.flywaydb.
    H2 org.h2.
    PostgreSQL org.postgresql.
    MySQL com.mysql.
    Jackson com.fasterxml.jackson. tools.jackson.
    Micrometer io.micrometer.
    Reactor reactor.
    Netty io.netty.
    Jetty org.eclipse.jetty.
    Kotlin kotlin. kotlinx. _COROUTINE.
    JUnit org.junit.
    AnsiGate dev.ansigate.widgets. dev.ansigate.autoconfigure.
    """.lines().map(line -> line.split(" ")).toList();

    private final List<String> packages;
    private final SourceFiles sources;
    private final Map<String, String> originsByClass = new ConcurrentHashMap<>();

    /**
     * A class belongs to the application if it is in one of the packages, or if its package has source in the project.
     * If no package is given, so does every class that is not of a well-known framework.
     */
    FrameOrigins(List<String> packages, SourceFiles sources) {
        this.packages = prefixes(packages);
        this.sources = sources;
    }

    /**
     * Turns packages into prefixes of class names: {@code com.acme}, {@code com.acme.} and {@code com.acme.*} all give
     * {@code com.acme.}.
     */
    static List<String> prefixes(List<String> packages) {
        return packages.stream()
                .map(name -> name.replaceFirst("\\.\\*?$", "") + ".")
                .toList();
    }

    /**
     * Whether the class or logger is in one of the application's packages. It checks only the name, and never reads the
     * disk.
     */
    public boolean isInApplicationPackage(String name) {
        for (String prefix : packages) {
            if (prefix.equals(".") ? name.indexOf('.') < 0 : name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    boolean isApplication(StackTraceElement frame) {
        return of(frame).equals(APPLICATION);
    }

    /** Whether the frame belongs to a library or the application, and its class was not generated at run time. */
    boolean isOutsideTheJdk(StackTraceElement frame) {
        return !of(frame).equals("JDK") && FrameworkCalls.generatorOf(frame.getClassName()) == null;
    }

    /** Returns the name of the framework that the frame's class belongs to, or {@link #APPLICATION}. */
    String of(StackTraceElement frame) {
        if (FrameworkCalls.resumesCoroutine(frame)) {
            return "Kotlin";
        }
        String name = frame.getClassName();
        String origin = originsByClass.get(name);
        if (origin == null) {
            origin = find(name);
            if (originsByClass.size() < MOST_REMEMBERED && name.length() <= LONGEST_REMEMBERED) {
                originsByClass.put(name, origin);
            }
        }
        return origin;
    }

    private String find(String name) {
        String generator = FrameworkCalls.generatorOf(name);
        if (generator != null && JDK_PACKAGES.stream().noneMatch(name::startsWith)) {
            return generator;
        }
        if (isInApplicationPackage(name)) {
            return APPLICATION;
        }
        if (JDK_PACKAGES.stream().anyMatch(name::startsWith)) {
            return "JDK";
        }
        for (String[] framework : FRAMEWORKS) {
            for (int i = 1; i < framework.length; i++) {
                if (name.startsWith(framework[i])) {
                    return framework[0];
                }
            }
        }
        return packages.isEmpty() || sources.hasPackageOf(name) ? APPLICATION : nameFromPackage(name);
    }

    /**
     * Derives a library's name from its package, such as {@code Thymeleaf} from {@code org.thymeleaf}, and
     * {@code Kafka} from {@code org.apache.kafka}.
     */
    private static String nameFromPackage(String name) {
        String[] parts = name.split("\\.", 4);
        int index = parts.length < 3 || parts[0].length() > 3
                ? 0
                : parts.length > 3 && ORGANIZATIONS.contains(parts[1]) ? 2 : 1;
        String word = parts[index];
        return word.matches("[a-zA-Z0-9]{1,20}") ? Character.toUpperCase(word.charAt(0)) + word.substring(1) : "others";
    }
}
