package dev.ansigate.internal.terminal;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The way into this package: what stdin, stdout and stderr lead to. Each is examined once, when it is first asked for. */
public final class Terminals {
    private static final Terminals OF_PROCESS = new Terminals(new JvmHost());

    private final Host host;
    private final OperatingSystem system;
    private final Map<String, OutputDevice> outputs = new ConcurrentHashMap<>();
    private @Nullable StandardInput input;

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

    /** The first call starts a shell, so only code that is about to read an answer should make it. */
    public synchronized StandardInput input() {
        if (input == null) {
            input = StandardInput.ofStdin(system, host);
        }
        return input;
    }

    /** The process's terminal, whatever stdin is. Whether there is one shows when it is opened. */
    public StandardInput controllingTerminal() {
        return StandardInput.ofControllingTerminal(system, host);
    }

    /** The charset in which {@code System.out} or {@code System.err} encodes. Each JDK names it differently. */
    public Charset charset(Descriptor output) {
        String property =
                (host.javaVersion() >= 19 ? "" : "sun.") + output.name().toLowerCase(Locale.ROOT) + ".encoding";
        return (host.javaVersion() == 18 ? host.charsetIn(property, "native.encoding") : host.charsetIn(property))
                .orElse(Charset.defaultCharset());
    }
}
