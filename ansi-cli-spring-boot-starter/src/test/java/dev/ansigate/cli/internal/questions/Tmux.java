package dev.ansigate.cli.internal.questions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A terminal with an interactive dash, which unlike bash does not repair the modes that a program leaves behind. */
final class Tmux {
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    private final Path folder;
    private String modesAtStart;

    Tmux(Path folder) {
        this.folder = folder;
    }

    /** Starts the shell. In it {@code ./tool} is {@link AskingTool}, and {@code ./plain} the same without this starter. */
    void start(int columns, int rows) throws IOException {
        String classPath = System.getProperty("java.class.path");
        script("tool", classPath);
        script(
                "plain",
                Stream.of(classPath.split(File.pathSeparator))
                        .filter(entry -> !entry.contains("jline")
                                && !entry.endsWith("ansi-cli-spring-boot-starter/target/classes"))
                        .collect(Collectors.joining(File.pathSeparator)));
        run(
                "new-session",
                "-d",
                "-x",
                "" + columns,
                "-y",
                "" + rows,
                "env -u CI --default-signal PS1='$ ' LC_ALL=C.UTF-8 dash -i");
        awaitShell();
        modesAtStart = modes();
    }

    private void script(String name, String classPath) throws IOException {
        String text = "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' %s \"$@\"\n"
                .formatted(System.getProperty("java.home"), classPath, AskingTool.class.getName());
        assertThat(Files.writeString(folder.resolve(name), text).toFile().setExecutable(true))
                .isTrue();
    }

    /** Each is the name of a key, or else text. */
    Tmux press(String... keys) {
        run(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
        return this;
    }

    Tmux enter(String line) {
        return press(line, "Enter");
    }

    /** With the marks around it that a program can ask for. */
    Tmux paste(String text) {
        run("set-buffer", text, ";", "paste-buffer", "-p");
        return this;
    }

    String screen() {
        return run("capture-pane", "-p").stripTrailing() + "\n";
    }

    /** Returns the screen once it holds the text. */
    String await(String text) {
        awaitThat(text, () -> screen().contains(text));
        return screen();
    }

    void awaitShell() {
        awaitThat("the shell's prompt on a row of its own", () -> ("\n" + screen()).endsWith("\n$\n"));
    }

    void awaitThat(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE_NANOS) {
                throw new AssertionError("Waited in vain for <" + what + "> on\n" + screen());
            }
            LockSupport.parkNanos(20_000_000);
        }
    }

    String variable(String name) {
        return run("display", "-p", "#{" + name + "}").strip();
    }

    private String modes() {
        // The first line holds the size.
        return execute(List.of("stty", "-a", "-F", variable("pane_tty"))).split("\n", 2)[1];
    }

    boolean hasItsFirstModes() {
        return modes().equals(modesAtStart);
    }

    void assertRestored() {
        awaitShell();
        assertThat(modes()).isEqualTo(modesAtStart);
        assertThat(variable("cursor_flag")).as("the cursor shows").isEqualTo("1");
    }

    void assertEndedWith(int exitCode) {
        assertRestored();
        enter("echo code $?").await("code " + exitCode + "\n");
    }

    String run(String... command) {
        return execute(Stream.concat(Stream.of("tmux", "-u", "-S", "socket", "-f", "/dev/null"), Stream.of(command))
                .toList());
    }

    /** The words go through a script, since a JVM without a locale would lose their wide characters as arguments. */
    private String execute(List<String> command) {
        try {
            Process shell = new ProcessBuilder("sh")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
            try (OutputStream script = shell.getOutputStream()) {
                script.write(command.stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" "))
                        .getBytes(StandardCharsets.UTF_8));
            }
            return new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
