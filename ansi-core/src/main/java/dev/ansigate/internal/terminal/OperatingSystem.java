package dev.ansigate.internal.terminal;

import java.nio.charset.Charset;
import java.util.Optional;

/** How one kind of system answers questions about terminals. Any method but the first may start a process. */
interface OperatingSystem {
    static OperatingSystem of(Host host) {
        String name = String.valueOf(host.systemProperty("os.name"));
        return name.startsWith("Windows") ? new Windows(host) : name.equals("Linux") ? new Linux(host) : new Unix(host);
    }

    /** Streams with the same name are on the same device, so one answer serves both. */
    String deviceName(Descriptor output);

    OutputDevice.Kind kindOf(Descriptor output);

    /** Empty if the terminal has none, or the system cannot tell. */
    Optional<OutputDevice.Size> size(Descriptor output);

    /** If so, a terminal without a size is no window that a person looks at. */
    boolean tellsTheSizeOfEveryWindow();

    StandardInput.Kind input();

    Charset keyboardCharset();
}
