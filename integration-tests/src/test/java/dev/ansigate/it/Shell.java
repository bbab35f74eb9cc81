package dev.ansigate.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs commands in a clean environment, on pipes or on a real pseudo-terminal made by util-linux {@code script}. */
final class Shell {

    /** What a command wrote to stdout and stderr together, with the terminal's CRLF turned back into LF. */
    record Result(int exitCode, String output) {}

    private static final int TIMEOUT_SECONDS = 240;

    private Shell() {}

    /** The command line that starts a class of these tests in a new JVM. */
    static String java(Class<?> main) {
        return quickJava() + " -cp '" + System.getProperty("java.class.path") + "' '" + main.getName() + "'";
    }

    /** The same in a JVM that has none of AnsiGate's jars, as a control. */
    static String stockJava(Class<?> main) {
        return quickJava() + " -cp '" + classPath(entry -> !isOurs(entry)) + "' '" + main.getName() + "'";
    }

    static String classPath(Predicate<String> wanted) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(wanted)
                .collect(Collectors.joining(File.pathSeparator));
    }

    static boolean isOurs(String classPathEntry) {
        return classPathEntry.matches(".*/ansi-[^/]*(/target/classes/?|\\.jar)");
    }

    /** The homes of this JDK and of each of {@code other.jdks}. */
    static Stream<String> jdks() {
        return Stream.concat(
                Stream.of(System.getProperty("java.home")),
                Stream.of(System.getProperty("other.jdks", "").split(",")).filter(home -> !home.isBlank()));
    }

    static String java(String home) {
        return "'" + Path.of(home, "bin", "java") + "' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
    }

    /**
     * Starts sooner, since it verifies no classes. The verifier loads types that may be missing, so a test of optional
     * dependencies, as each consumer is, must use {@link #java(String)}.
     */
    static String quickJava() {
        return java(System.getProperty("java.home"))
                + " -XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";
    }

    static Result onTerminal(String command) {
        Result result = run(List.of("script", "--quiet", "--return", "--command", command, "/dev/null"));
        return new Result(result.exitCode(), result.output().replace("\r\n", "\n"));
    }

    static Result piped(String command) {
        return run(List.of("sh", "-c", command));
    }

    private static Result run(List<String> command) {
        try {
            Path output = Files.createTempFile("ansigate", ".out");
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
            builder.environment().keySet().retainAll(Set.of("PATH", "HOME"));
            builder.environment().put("LANG", "C.UTF-8");
            Process process = builder.start();
            try {
                assertThat(process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS))
                        .as(() -> "Waited in vain for the end of " + command + ", which has printed\n" + read(output))
                        .isTrue();
                return new Result(process.exitValue(), Files.readString(output));
            } finally {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
                Files.delete(output);
            }
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException("Cannot run " + command, e);
        }
    }

    private static String read(Path output) {
        try {
            return new String(Files.readAllBytes(output), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
