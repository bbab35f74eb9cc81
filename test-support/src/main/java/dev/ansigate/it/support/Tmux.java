package dev.ansigate.it.support;

import static org.assertj.core.api.Assertions.assertThat;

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
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A terminal with an interactive shell. Each wait that runs out says what it was for, and shows the screen. */
public final class Tmux implements AutoCloseable {

    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(40);

    private final Path folder;
    private String modesAtStart = "";

    public Tmux(Path folder) {
        this.folder = folder;
    }

    /** Starts dash, which unlike bash does not repair the modes that a program leaves behind. */
    public void start(int columns, int rows) {
        start(columns, rows, "dash -i");
    }

    public void start(int columns, int rows, String shell) {
        run(
                "new-session",
                "-d",
                "-x",
                "" + columns,
                "-y",
                "" + rows,
                "env -u CI --default-signal PS1='$ ' LC_ALL=C.UTF-8 " + shell);
        awaitShell();
        modesAtStart = modes();
    }

    /** Writes a program that the shell can run as {@code ./name}. */
    public void script(String name, String commands) throws IOException {
        assertThat(Files.writeString(folder.resolve(name), "#!/bin/sh\n" + commands + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    /** A file in the folder of the shell. */
    public Path file(String name) {
        return folder.resolve(name);
    }

    /** What a file in that folder holds so far, even if a program is in the middle of a character. */
    public String read(String name) {
        return execute(List.of("cat", name));
    }

    /** Creates a file that a program is waiting for. */
    public Tmux touch(String name) throws IOException {
        Files.createFile(folder.resolve(name));
        return this;
    }

    /** Sends a signal to the process whose id is in the file {@code pid}. */
    public Tmux signal(String name) throws IOException {
        execute(List.of("kill", "-" + name, Files.readString(folder.resolve("pid"))));
        return this;
    }

    /** Whether that process is stopped. */
    public boolean isStopped() {
        return execute(List.of("sh", "-c", "cat /proc/$(cat pid)/status")).contains("State:\tT");
    }

    @Override
    public void close() {
        run("kill-server");
    }

    /** Each is the name of a key, or else text. */
    public Tmux press(String... keys) {
        run(Stream.concat(Stream.of("send-keys"), Stream.of(keys)).toArray(String[]::new));
        return this;
    }

    /** Sends each character by itself, as a typist does, and waits for nothing. */
    public Tmux type(String text) {
        text.codePoints().forEach(key -> run("send-keys", "-l", key == ';' ? "\\;" : Character.toString(key)));
        return this;
    }

    public Tmux enter(String line) {
        return press(line, "Enter");
    }

    /** With the marks around it that a program can ask for. */
    public Tmux paste(String text) {
        run("set-buffer", text, ";", "paste-buffer", "-p");
        return this;
    }

    public String screen() {
        return run("capture-pane", "-p").stripTrailing() + "\n";
    }

    /** Returns the screen once it holds the text. */
    public String await(String text) {
        awaitThat(text, () -> screen().contains(text));
        return screen();
    }

    public void awaitMatch(String regex) {
        awaitThat(regex, () -> Pattern.compile(regex).matcher(screen()).find());
    }

    public void awaitShell() {
        awaitThat("the shell's prompt on a row of its own", () -> ("\n" + screen()).endsWith("\n$\n"));
    }

    public void awaitThat(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            long waited = System.nanoTime() - start;
            if (waited > PATIENCE_NANOS) {
                throw new AssertionError("Waited in vain for <" + what + "> on\n" + screen());
            }
            // Each look starts two processes, so a long wait, as for a JVM to start, looks less often.
            LockSupport.parkNanos(Math.max(20_000_000, waited / 20));
        }
    }

    public String variable(String name) {
        return run("display", "-p", "#{" + name + "}").strip();
    }

    private String modes() {
        // The first line holds the size.
        return execute(List.of("stty", "-a", "-F", variable("pane_tty"))).split("\n", 2)[1];
    }

    public boolean hasItsFirstModes() {
        return modes().equals(modesAtStart);
    }

    public void assertRestored() {
        awaitShell();
        assertThat(modes()).isEqualTo(modesAtStart);
        assertThat(variable("cursor_flag")).as("the cursor shows").isEqualTo("1");
    }

    public void assertEndedWith(int exitCode) {
        assertRestored();
        enter("echo code $?").await("code " + exitCode + "\n");
    }

    public String run(String... command) {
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
