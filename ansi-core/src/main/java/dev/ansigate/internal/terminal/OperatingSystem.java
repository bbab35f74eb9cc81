package dev.ansigate.internal.terminal;

import java.nio.charset.Charset;

/** How one kind of system answers questions about terminals. Any method but {@link #deviceName} may start a process. */
interface OperatingSystem extends OutputSource {
    /** The ids of this process's group, and of the group that has its terminal. The latter is below 1 if there is none. */
    record ProcessGroups(long own, long foreground) {
        static final ProcessGroups UNKNOWN = new ProcessGroups(0, 0);

        static ProcessGroups parse(String own, String foreground) {
            try {
                return new ProcessGroups(Long.parseLong(own), Long.parseLong(foreground));
            } catch (NumberFormatException otherFormat) {
                return UNKNOWN;
            }
        }

        boolean isInForeground() {
            return foreground < 1 || own == foreground;
        }
    }

    static OperatingSystem of(Host host) {
        String name = String.valueOf(host.systemProperty("os.name"));
        return name.startsWith("Windows") ? new Windows(host) : name.equals("Linux") ? new Linux(host) : new Unix(host);
    }

    /** Streams with the same name are on the same device, so one answer serves both. */
    String deviceName(Descriptor output);

    StandardInput.Kind input();

    Charset keyboardCharset();

    /**
     * On Windows, loads JLine's native library if the application has a use for it, as a command-line tool always has.
     *
     * @return whether this call has loaded it, so that earlier answers are out of date
     */
    default boolean openConsole(boolean forCompactLayout) {
        return false;
    }

    default Terminals.ConsoleObstacle consoleObstacle() {
        return Terminals.ConsoleObstacle.NONE;
    }

    /** Returns whether the stream's console did not act on escape sequences before this call, and does now. */
    default boolean turnSequencesOn(Descriptor output) {
        return false;
    }

    /** A system without job control knows none, so its processes are always in the foreground. */
    default ProcessGroups processGroups() {
        return ProcessGroups.UNKNOWN;
    }

    /** The same for a caller that asks many times a second. Where asking starts a process, it may be an earlier answer. */
    default ProcessGroups recentProcessGroups() {
        return processGroups();
    }

    /** A shell command that succeeds if the parent is one that Ctrl-Z stops along with this process, and it is running now. */
    default String testThatWrapperRuns(long parent, long group) {
        return "false";
    }
}
