package dev.ansigate.internal.terminal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The way into this package: what stdin, stdout and stderr lead to. Each is examined once, when it is first asked for. */
public final class Terminals {
    private static final Terminals OF_PROCESS = new Terminals(new JvmHost());

    /** Why a Windows console is not asked through JLine's native library, which alone can tell its size and modes. */
    public enum ConsoleObstacle {
        /** The console is asked, or the system is not Windows. */
        NONE,
        /** The application is no command-line tool, and has not asked for the compact layout. */
        NOT_ASKED_FOR,
        LIBRARY_IS_MISSING,
        /** The JVM would print a warning, as it does from version 24 unless native access is enabled. */
        NATIVE_ACCESS_IS_OFF,
        LIBRARY_DOES_NOT_LOAD
    }

    private final Host host;
    private final OperatingSystem system;
    private final Map<String, OutputDevice> outputs = new ConcurrentHashMap<>();
    private @Nullable OutputSource gradle;
    private @Nullable StandardInput input;
    private @Nullable StandardInput controllingTerminal;
    private @Nullable Boolean stdoutIsFileOrDevice;

    public Terminals(Host host) {
        this.host = host;
        this.system = OperatingSystem.of(host);
    }

    public static Terminals ofProcess() {
        return OF_PROCESS;
    }

    public Host host() {
        return host;
    }

    /** The first call for a terminal starts a process, as does any first call on a Unix without {@code /proc}. */
    public OutputDevice output(Descriptor output) {
        return outputs.computeIfAbsent(system.deviceName(output), name -> new OutputDevice(output, system, host));
    }

    /**
     * As {@link #output}, but if Gradle has started this application, it is what Gradle passes the stream on to. The first
     * call under Gradle searches the processes of the system.
     */
    public OutputDevice outputBehindGradle(Descriptor output) {
        OutputDevice own = output(output);
        return own.kind() == OutputDevice.Kind.OTHER && isApplicationOfGradle()
                ? outputs.computeIfAbsent("Gradle's " + output, name -> new OutputDevice(output, gradle(), host))
                : own;
    }

    /**
     * Gradle passes {@code -Duser.variant} without a value to each JVM that it starts, and one more property to those that
     * run tests. On Windows the JDK itself sets an empty {@code user.variant}, so the JVM's options have to confirm it.
     */
    private boolean isApplicationOfGradle() {
        return "".equals(host.systemProperty("user.variant"))
                && host.systemProperty("org.gradle.test.worker") == null
                && host.isSetByJvmOption("user.variant");
    }

    private synchronized OutputSource gradle() {
        if (gradle == null) {
            gradle = GradleOutput.of(host, system);
        }
        return gradle;
    }

    /**
     * On Windows, has JLine's native library answer from now on, if the application is a command-line tool or asks for the
     * compact layout. Elsewhere it does nothing.
     */
    public void askWindowsConsole(boolean forCompactLayout) {
        if (system.openConsole(forCompactLayout)) {
            outputs.clear();
            synchronized (this) {
                input = null;
                controllingTerminal = null;
            }
        }
    }

    public ConsoleObstacle consoleObstacle() {
        return system.consoleObstacle();
    }

    /** Has a Windows console act on escape sequences from now on, if it does not yet and can be asked to. */
    public void turnSequencesOn(Descriptor output) {
        if (system.turnSequencesOn(output)) {
            // Stdout and stderr may share the console, and so its mode.
            outputs.clear();
        }
    }

    /** Finds out now what stdout and stderr lead to, so that no later question has to start a process for that. */
    public void examineOutputs() {
        output(Descriptor.STDOUT);
        output(Descriptor.STDERR);
    }

    /** The first call starts a shell, so only code that is about to read an answer or to draw should make it. */
    public synchronized StandardInput input() {
        if (input == null) {
            input = StandardInput.ofStdin(system, host);
        }
        return input;
    }

    /** The process's terminal, whatever stdin is. Whether there is one shows when it is opened. */
    public synchronized StandardInput controllingTerminal() {
        if (controllingTerminal == null) {
            controllingTerminal = StandardInput.ofControllingTerminal(system, host);
        }
        return controllingTerminal;
    }

    public boolean isTerminal(Descriptor output) {
        return output(output).kind().isTerminal();
    }

    /** False for a job that a shell runs in the background. It may start a process. */
    public boolean isInForeground() {
        return system.processGroups().isInForeground();
    }

    /** The same for a caller that asks many times a second. On a Unix other than Linux it may be two seconds old. */
    public boolean wasRecentlyInForeground() {
        return system.recentProcessGroups().isInForeground();
    }

    /**
     * Keeps pressed keys off the screen until the result is run, where that is possible and safe. It is not safe if
     * stdout is a pipe: a pager that starts later would save the settings, and put them back without echo after this
     * process has ended. Nor is it if stdin is {@code /dev/null}, as for a script's {@code app &}, since the script may
     * end first, and the user's shell then keeps the settings that it finds.
     */
    public Runnable turnEchoOffForDrawing() {
        if (system instanceof Windows || (!isTerminal(Descriptor.STDOUT) && !stdoutIsFileOrDevice())) {
            return () -> {};
        }
        try {
            if (input().kind() == StandardInput.Kind.TERMINAL) {
                return input().echo().turnOff(Echo.Purpose.DRAWING);
            }
            return host.shell(Descriptor.STDIN, "test -p /dev/fd/0 || test -f /dev/fd/0") == null
                    ? () -> {}
                    : controllingTerminal().echo().turnOff(Echo.Purpose.DRAWING);
        } catch (IOException withoutStty) {
            return () -> {};
        }
    }

    /** Whether stdout may lead to another process, which may print it. Only {@code /proc} can rule that out. */
    public boolean stdoutMayBeAPipe() {
        String device = host.device(Descriptor.STDOUT);
        return device == null || !device.startsWith("/");
    }

    /**
     * Whether stdout is known to be a file or a device, and so neither a pipe, named or not, nor a socket. The first answer
     * is kept, since the JDK puts the device {@code /dev/null} in place of stdout when {@code System.out} is closed.
     */
    public synchronized boolean stdoutIsFileOrDevice() {
        if (stdoutIsFileOrDevice == null) {
            stdoutIsFileOrDevice = host.isFileOrDevice(Descriptor.STDOUT);
        }
        return stdoutIsFileOrDevice;
    }

    /** Calls the listener before Ctrl-Z stops the process, and runs what it returned after {@code fg}. Run the result to remove it. */
    public Runnable onSuspend(Supplier<Runnable> listener) {
        return JobControl.onSuspend(listener);
    }

    /**
     * Stops this process for as long as its job is stopped. A wrapping script stops at once on Ctrl-Z, so the user may have
     * resumed the job before this process gets here. The script's state tells, and is asked for after the stop so that no
     * {@code fg} can fall in between. It is SIGTSTP, since without a shell to resume it SIGSTOP would last for ever.
     *
     * <p>Linux hands a signal to the thread whose id it was sent to, and {@code kill} does not wait for that. If it were the
     * process's first thread, this one could run on, and hide the cursor again just before the stop.
     */
    void stopWithJob() {
        long parent = ProcessHandle.current().parent().map(ProcessHandle::pid).orElse(0L);
        long group = system.processGroups().own();
        String resume = parent == 0 || group == host.pid()
                ? ""
                : "; " + system.testThatWrapperRuns(parent, group) + " && kill -CONT " + host.pid();
        host.shell(Descriptor.STDIN, "kill -TSTP " + host.nativeThreadId() + resume);
    }

    /** Takes the size that JLine has found during a question. It counts on Windows, if the console is not asked directly. */
    public void reportConsoleSize(int columns, int rows) {
        if (system instanceof Windows windows) {
            windows.setConsoleSize(new OutputDevice.Size(columns, rows));
        }
    }

    /** The charset in which {@code System.out} or {@code System.err} encodes. Each JDK names it differently. */
    public Charset charset(Descriptor output) {
        String property =
                (host.javaVersion() >= 19 ? "" : "sun.") + output.name().toLowerCase(Locale.ROOT) + ".encoding";
        return (host.javaVersion() == 18 ? host.charsetIn(property, "native.encoding") : host.charsetIn(property))
                .orElse(Charset.defaultCharset());
    }
}
