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
        return device == null ? super.isTerminal(descriptor) : isTerminalDevice(device);
    }

    static boolean isTerminalDevice(String device) {
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
    }

    @Override
    boolean isContainerLog(Descriptor output) {
        return super.isContainerLog(output) || ContainerLog.isBehind(host.device(output), "self", host);
    }

    @Override
    public ProcessGroups processGroups() {
        ProcessStat stat = ProcessStat.of(host, "self");
        return stat == null ? ProcessGroups.UNKNOWN : ProcessGroups.parse(stat.group(), stat.foregroundGroup());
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
