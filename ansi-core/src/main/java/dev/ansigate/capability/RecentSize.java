package dev.ansigate.capability;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A terminal's size, probed on first use and again once the answer is stale, since windows get resized. */
final class RecentSize implements Supplier<Optional<TerminalSize>> {

    private static final long FRESH_NANOS = 500_000_000;

    private record Reading(Optional<TerminalSize> size, long time) {}

    private final StandardStream stream;
    private volatile @Nullable Reading last;

    RecentSize(StandardStream stream) {
        this.stream = stream;
    }

    @Override
    public Optional<TerminalSize> get() {
        Reading reading = last;
        if (reading == null || System.nanoTime() - reading.time > FRESH_NANOS) {
            Optional<TerminalSize> size = TerminalProbe.size(stream);
            // A probe can fail in passing, as when Ctrl-C reaches its process too.
            reading = new Reading(size.isEmpty() && reading != null ? reading.size : size, System.nanoTime());
            last = reading;
        }
        return reading.size;
    }
}
