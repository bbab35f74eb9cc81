package dev.ansigate.internal.terminal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code /proc/PID/stat} says of a process.
 *
 * @param terminal the device number of its controlling terminal, or "0" if it has none
 */
record ProcessStat(String parent, String group, String terminal, String foregroundGroup) {
    /** Reads the file of a process id, or of {@code self}. Returns null if it cannot be read. */
    static @Nullable ProcessStat of(Host host, String process) {
        String stat = Objects.requireNonNullElse(host.procFile(process + "/stat"), "");
        // The fields follow the program's name, which is in parentheses and may hold any character.
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 7);
        return fields.length == 7 ? new ProcessStat(fields[1], fields[2], fields[4], fields[5]) : null;
    }
}
