package dev.ansigate.internal.terminal;

import java.util.Objects;

/** Linux, where {@code /proc} names each descriptor's device, so that a pipe is recognised without starting a process. */
final class Linux extends Unix {
    Linux(Host host) {
        super(host);
    }

    @Override
    public String deviceName(Descriptor output) {
        return Objects.requireNonNullElse(host.device(output), output.name());
    }

    @Override
    boolean isTerminal(Descriptor descriptor) {
        String device = host.device(descriptor);
        return device == null
                ? super.isTerminal(descriptor)
                : device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
    }

    /** The fields follow the program's name, which is in parentheses and may hold any character. */
    @Override
    public ProcessGroups processGroups() {
        String stat = Objects.requireNonNullElse(host.processStat(), "");
        String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 7);
        return fields.length == 7 ? ProcessGroups.parse(fields[2], fields[5]) : ProcessGroups.UNKNOWN;
    }

    @Override
    public ProcessGroups recentProcessGroups() {
        return processGroups();
    }

    /** A shell with job control, and sudo, ignore or catch SIGTSTP. Its bit in these masks is 0x80000. */
    @Override
    public String testThatWrapperRuns(long parent, long group) {
        return "{ grep -Eq '^State:.[Tt]|^(ShdPnd|SigIgn|SigCgt):.*[89a-f]....$' /proc/" + parent
                + "/status; test $? = 1; }";
    }
}
