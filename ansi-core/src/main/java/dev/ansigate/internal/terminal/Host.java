package dev.ansigate.internal.terminal;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that this package learns from the JVM and the operating system. Tests fake it to simulate other systems. */
public interface Host {
    Map<String, String> variables();

    @Nullable
    String systemProperty(String name);

    /** Whether the system property comes from a {@code -D} option, and not from the JDK. The first call is slow. */
    default boolean isSetByJvmOption(String property) {
        return false;
    }

    int javaVersion();

    long pid();

    /** The system's id of the calling thread. Without {@code /proc} it is the {@link #pid}. */
    default long nativeThreadId() {
        return pid();
    }

    /** Whether {@code System.console()} is not null. On JDK 22 to 24 that is so in a pipe too. */
    boolean hasConsole();

    /** What {@code Console.isTerminal()} says. It may be asked only from JDK 22 on, and if there is a console. */
    boolean consoleIsTerminal();

    boolean isIdeConsole();

    default boolean hasCommandLineStarter() {
        return false;
    }

    /** Loads the native code that can ask a Windows console. Call it only on Windows. */
    default ConsoleAccess openWindowsConsole() {
        return ConsoleAccess.without(Terminals.ConsoleObstacle.LIBRARY_IS_MISSING);
    }

    /** What {@code /proc} shows the descriptor to be open on, such as {@code /dev/pts/3}; null without {@code /proc}. */
    @Nullable
    String device(Descriptor descriptor);

    /** Whether the descriptor is known to be open on a regular file or a character device. It is false on Windows. */
    default boolean isFileOrDevice(Descriptor descriptor) {
        return false;
    }

    /** The ids of the processes that {@code /proc} shows. */
    default List<String> processIds() {
        return List.of();
    }

    /** The content of a file below {@code /proc}, such as {@code self/stat}; null if it cannot be read. */
    default @Nullable String procFile(String name) {
        return null;
    }

    /** The target of a link below {@code /proc}, such as {@code 1/fd/1}; null if it cannot be read. */
    default @Nullable String procLink(String name) {
        return null;
    }

    /**
     * Runs a command in {@code sh} with one of this process's descriptors, and returns what it printed; null if it fails
     * or there is no shell. A command that inherits stdout has to print to stderr. Never call it from a log call.
     */
    @Nullable
    String shell(Descriptor inherited, String command);

    /** The variable, or an empty string. */
    default String variable(String name) {
        return variables().getOrDefault(name, "").strip();
    }

    /** Whether the JDK finds both stdin and stdout on a terminal. */
    default boolean hasTerminalConsole() {
        return hasConsole() && (javaVersion() < 22 || consoleIsTerminal());
    }

    /** The charset that the first of these system properties names which is set to a known one. */
    default Optional<Charset> charsetIn(String... properties) {
        for (String property : properties) {
            try {
                String name = systemProperty(property);
                if (name != null) {
                    return Optional.of(Charset.forName(name));
                }
            } catch (IllegalArgumentException unknownCharset) {
                // The JDK passes over it too.
            }
        }
        return Optional.empty();
    }
}
