package dev.ansigate.logformat.internal.trace;

import dev.ansigate.internal.render.TextSink;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.trace.RepeatWriter.Repeat;
import dev.ansigate.logformat.internal.wording.ShownException;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Writes the failures of one compact console. A new failure is shown with its frames, and appended to the trace file. A
 * repeat, or the known cause of a new wrapper, refers to the entry that showed it. Safe to share.
 */
public final class FailureWriter {

    private static final int INDENT = 2;

    private final CompactTrace traces;
    private final CompactTrace.Frames frames;
    private final @Nullable TraceFile file;
    private final long seed = ThreadLocalRandom.current().nextLong();

    /** With {@code Frames.ALL}, repeats are not shortened either. */
    public FailureWriter(CompactTrace traces, CompactTrace.Frames frames, @Nullable TraceFile file) {
        this.traces = traces;
        this.frames = frames;
        this.file = file;
    }

    public CompactTrace traces() {
        return traces;
    }

    /** The time is that of the event, in milliseconds since the epoch. */
    public void write(ThrowableSnapshot thrown, long time, int width, TextSink out) {
        CauseChain chain = traces.chainOf(thrown);
        ShownException root = chain.causes().get(chain.root()).shown();
        // Without frames nothing says that it is the same failure, and a bundle has no one root cause.
        if (frames == CompactTrace.Frames.ALL || root.origin().frames().isEmpty() || root.isBundle()) {
            traces.write(chain, frames, null, appendToFile(thrown, time), INDENT, width, out);
            return;
        }
        FailureHashes hashes = new FailureHashes(chain, seed);
        RecentFailures.Shown earlier = RecentFailures.countRepeat(hashes.keyFrom(0), time);
        if (earlier != null) {
            traces.writeRepeat(chain, new Repeat(0, earlier.count(), earlier, hashes), INDENT, width, out);
            return;
        }
        Repeat knownCause = findKnownCause(chain, hashes, time);
        String place = traces.write(chain, frames, knownCause, appendToFile(thrown, time), INDENT, width, out);
        List<Long> texts = hashes.of(FailureText.allOf(chain));
        RecentFailures.remember(hashes.keyFrom(0), time, 1, place, texts);
        if (knownCause == null && chain.root() > 0) {
            // The root cause may come again alone, as Tomcat logs it, or in other wrappers.
            RecentFailures.remember(hashes.keyFrom(chain.root()), time, 0, traces.placeOfRootCause(chain), texts);
        }
    }

    /** Returns the outermost cause that a recent entry has shown, or null. It may be the very same throwable, so it is not counted. */
    private static @Nullable Repeat findKnownCause(CauseChain chain, FailureHashes hashes, long time) {
        for (int cause = 1; cause <= chain.root(); cause++) {
            RecentFailures.Shown earlier = RecentFailures.find(hashes.keyFrom(cause), time);
            if (earlier != null) {
                return new Repeat(cause, 0, earlier, hashes);
            }
        }
        return null;
    }

    private TraceFile.@Nullable Entry appendToFile(ThrowableSnapshot thrown, long time) {
        return file == null ? null : file.append(thrown, time);
    }
}
