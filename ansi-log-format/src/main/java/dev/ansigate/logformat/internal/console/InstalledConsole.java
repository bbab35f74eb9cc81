package dev.ansigate.logformat.internal.console;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A console appender that an adapter has set up. Two of these are equal if they stand for the same appender. */
public interface InstalledConsole {
    /** Returns the console that formats the appender's events now, or null once the appender is out of use. */
    @Nullable
    Console console();

    /** Writes to the appender's stream in one call, so that no other thread's line lands inside the text. */
    void write(byte[] text) throws IOException;
}
