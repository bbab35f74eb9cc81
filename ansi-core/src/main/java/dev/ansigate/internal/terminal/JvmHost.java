package dev.ansigate.internal.terminal;

import java.io.Console;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The real JVM and operating system. */
final class JvmHost implements Host {
    private static final long TIMEOUT_SECONDS = 2;

    // The bits of a Unix file mode that hold the type, and two of their values.
    private static final int FILE_TYPE_MASK = 0xf000;
    private static final int REGULAR_FILE = 0x8000;
    private static final int CHARACTER_DEVICE = 0x2000;

    @Override
    public Map<String, String> variables() {
        return System.getenv();
    }

    @Override
    public @Nullable String systemProperty(String name) {
        return System.getProperty(name);
    }

    /** A runtime without the management module cannot tell, so the property may be anyone's. */
    @Override
    public boolean isSetByJvmOption(String property) {
        try {
            return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                    .anyMatch(option -> (option + "=").startsWith("-D" + property + "="));
        } catch (LinkageError | SecurityException unknown) {
            return true;
        }
    }

    @Override
    public int javaVersion() {
        return Runtime.version().feature();
    }

    @Override
    public long pid() {
        return ProcessHandle.current().pid();
    }

    /** A container may show another namespace's {@code /proc}, whose ids are not ours. */
    @Override
    public long nativeThreadId() {
        try {
            Path thread = Files.readSymbolicLink(Path.of("/proc/thread-self"));
            return thread.startsWith(Long.toString(pid()))
                    ? Long.parseLong(String.valueOf(thread.getFileName()))
                    : pid();
        } catch (IOException | UnsupportedOperationException | SecurityException noProcFileSystem) {
            return pid();
        }
    }

    @Override
    @SuppressWarnings("SystemConsoleNull") // Host.hasTerminalConsole also asks isTerminal.
    public boolean hasConsole() {
        return System.console() != null;
    }

    @Override
    public boolean consoleIsTerminal() {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(System.console());
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    @Override
    public boolean isIdeConsole() {
        return IdeConsole.isAttached();
    }

    @Override
    public boolean hasCommandLineStarter() {
        return JvmHost.class.getResource("/dev/ansigate/cli/package-info.class") != null;
    }

    @Override
    public ConsoleAccess openWindowsConsole() {
        return JLineConsole.open();
    }

    @Override
    public List<String> processIds() {
        try {
            String[] names = new File("/proc").list();
            return names == null
                    ? List.of()
                    : Stream.of(names)
                            .filter(name -> Character.isDigit(name.charAt(0)))
                            .toList();
        } catch (SecurityException hidden) {
            return List.of();
        }
    }

    @Override
    public @Nullable String device(Descriptor descriptor) {
        return procLink("self/fd/" + descriptor.number);
    }

    @Override
    public @Nullable String procLink(String name) {
        try {
            return Files.readSymbolicLink(Path.of("/proc/" + name)).toString();
        } catch (IOException | UnsupportedOperationException | SecurityException noProcFileSystem) {
            return null;
        }
    }

    /** Only the file mode tells a device from a named pipe: both have a path, and neither is a regular file. */
    @Override
    public boolean isFileOrDevice(Descriptor descriptor) {
        try {
            int type = (int) Files.getAttribute(Path.of("/dev/fd/" + descriptor.number), "unix:mode") & FILE_TYPE_MASK;
            return type == REGULAR_FILE || type == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException | SecurityException notUnix) {
            return false;
        }
    }

    /** Unlike a channel, a FileInputStream can be read by a thread that has been interrupted. */
    @Override
    public @Nullable String procFile(String name) {
        try (InputStream file = new FileInputStream("/proc/" + name)) {
            return new String(file.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException | SecurityException noProcFileSystem) {
            return null;
        }
    }

    @Override
    public @Nullable String shell(Descriptor inherited, String command) {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
        switch (inherited) {
            case STDIN -> builder.redirectInput(Redirect.INHERIT).redirectError(Redirect.DISCARD);
            case STDOUT -> builder.redirectOutput(Redirect.INHERIT);
            case STDERR -> builder.redirectError(Redirect.INHERIT);
        }
        try {
            Process process = start(builder);
            try (InputStream reply =
                    inherited == Descriptor.STDOUT ? process.getErrorStream() : process.getInputStream()) {
                // Commands on stdin change or restore the terminal, so no timeout or interrupt may cut them short.
                if (inherited == Descriptor.STDIN) {
                    waitUninterruptibly(process);
                } else if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                    return null;
                }
                return process.exitValue() == 0
                        ? new String(reply.readAllBytes(), StandardCharsets.US_ASCII).strip()
                        : null;
            } finally {
                process.destroy();
            }
        } catch (IOException | SecurityException noShell) {
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    /** Not by {@code onExit}, which completes on the common pool and so would wait for the application's own tasks. */
    private static void waitUninterruptibly(Process process) {
        boolean interrupted = false;
        while (process.isAlive()) {
            try {
                process.waitFor();
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** JDK 17's process reaper thread outlives the process, and would keep the caller's context class loader alive. */
    private static Process start(ProcessBuilder builder) throws IOException {
        Thread caller = Thread.currentThread();
        ClassLoader loader = caller.getContextClassLoader();
        caller.setContextClassLoader(null);
        try {
            return builder.start();
        } finally {
            caller.setContextClassLoader(loader);
        }
    }
}
