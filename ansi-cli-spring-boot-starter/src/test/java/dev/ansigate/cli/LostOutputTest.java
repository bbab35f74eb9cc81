package dev.ansigate.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What counts is the stdout of the process, so these tests start a JVM. An error of stdout lasts as long as that JVM. */
@EnabledOnOs(OS.LINUX)
class LostOutputTest {
    private static final String TOOL =
            "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + PrintingTool.class.getName();

    @TempDir
    Path folder;

    @Test
    void aFullDiskGivesOneErrorLineAndExitCode1() throws Exception {
        assertThat(run(TOOL + " command command-in-runner off closed-when-ready runner closing-stdout >/dev/full"))
                .isOne();

        assertThat(folder.resolve("stderr")).hasContent("""
                > command
                error: could not write to standard output   (the variable DEBUG=true shows the trace)
                picocli returns 1
                > command-in-runner
                error: could not write to standard output   (the variable DEBUG=true shows the trace)
                picocli returns 1
                thrown
                > off
                picocli returns 0
                > closed-when-ready
                error: could not write to standard output   (--debug shows the trace)
                thrown
                > runner
                error: could not write to standard output   (--debug shows the trace)
                thrown
                > closing-stdout
                error: could not write to standard output   (--debug shows the trace)
                thrown
                """);
    }

    /** The shell opens the file for reading only, so every write fails as it does on a full disk. */
    @Test
    void aRegularFileCountsLikeADevice() throws Exception {
        assertThat(run("touch result; " + TOOL + " runner 1<result")).isOne();

        assertThat(folder.resolve("stderr")).content().contains("error: could not write to standard output");
    }

    /**
     * A named pipe is the harder case, since Linux shows it with a path, like a file. The application that closes stdout
     * comes first, so that no earlier one has found out that it was a pipe.
     */
    @Test
    void aPipeWhoseReaderHasLeftIsNoFailure() throws Exception {
        assertThat(run("mkfifo pipe; head -1 pipe >first & " + TOOL + " closing-stdout command runner >pipe"))
                .isZero();

        assertThat(folder.resolve("first")).hasContent("result");
        assertThat(folder.resolve("stderr")).hasContent("> closing-stdout\n> command\npicocli returns 0\n> runner\n");
    }

    private int run(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().retainAll(Set.of("PATH"));
        builder.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process shell = builder.start();
        try {
            assertThat(shell.waitFor(2, TimeUnit.MINUTES))
                    .as("the tool has ended")
                    .isTrue();
            return shell.exitValue();
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }
}
