package dev.ansigate.logformat.internal.console;

import dev.ansigate.logformat.internal.settings.Audience;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * The console appenders of the process. An adapter registers each when it sets it up, so finding a console costs the
 * same however many loggers there are. It is static because logging starts before Spring.
 */
public final class Consoles {
    /** A sifting appender could make any number of consoles. */
    private static final int MOST = 16;

    private static final AtomicReference<List<InstalledConsole>> INSTALLED = new AtomicReference<>(List.of());

    /** A compact console, and the appender whose stream takes its notices. */
    public record Found(CompactConsole console, InstalledConsole appender) {}

    private Consoles() {}

    /** Adds the appender, and forgets those that are out of use. It takes no lock, so a log call may call it. */
    public static void register(InstalledConsole appender) {
        List<InstalledConsole> before;
        List<InstalledConsole> after;
        do {
            before = installed();
            after = new ArrayList<>();
            for (InstalledConsole known : before) {
                if (known.equals(appender)) {
                    after.add(appender);
                } else if (known.console() != null) {
                    after.add(known);
                }
            }
            if (after.size() < MOST && !after.contains(appender)) {
                after.add(appender);
            }
        } while (!INSTALLED.compareAndSet(before, after));
    }

    /** Returns the first compact console whose reader is in the audience, or null. Do not keep it: a reload replaces it. */
    public static @Nullable Found compactFor(Audience audience) {
        for (InstalledConsole appender : installed()) {
            Console console = appender.console();
            CompactConsole compact = console == null ? null : console.compact();
            if (compact != null && audience.includesReaderOf(compact.settings().capabilities())) {
                return new Found(compact, appender);
            }
        }
        return null;
    }

    /** Whether any console is compact, or would be if it turned out that a person reads it. */
    public static boolean anyIsCompactForAPerson() {
        for (InstalledConsole appender : installed()) {
            Console console = appender.console();
            if (console != null && console.isCompactForAPerson()) {
                return true;
            }
        }
        return false;
    }

    private static List<InstalledConsole> installed() {
        return Objects.requireNonNull(INSTALLED.get());
    }
}
