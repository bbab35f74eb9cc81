package dev.ansigate.internal.sanitize;

import java.util.concurrent.atomic.LongAdder;

/** Counts what was done to foreign escape sequences. The hot path knows nothing of who reads the counts. */
public final class SequenceCounts {

    public final LongAdder stripped = new LongAdder();
    public final LongAdder downgraded = new LongAdder();
    public final LongAdder neutralized = new LongAdder();
}
