package dev.ansigate.capability;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A terminal's size, probed on first use and again once the answer is stale, since windows get resized. */
final class RecentSize implements Supplier<Optional<TerminalSize>> {

    private static final long FRESH_NANOS = 500_000_000;

    private record Reading(TerminalSize size, long time) {}

    private final StandardStream stream;
    private volatile @Nullable Reading last;

    RecentSize(StandardStream stream) {
        this.stream = stream;
    }

    @Override
    public Optional<TerminalSize> get() {
        Reading reading = last;
        if (reading == null || System.nanoTime() - reading.time > FRESH_NANOS) {

            // A probe can fail in passing, as when Ctrl-C reaches its process too.
            reading = new Reading(
                    TerminalProbe.size(stream).orElse(reading == null ? TerminalSize.CUSTOMARY : reading.size),
                    System.nanoTime());
            last = reading;
        }
        return Optional.of(reading.size);
    }
}
