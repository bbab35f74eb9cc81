package dev.ansigate.widgets.internal.layout;

import dev.ansigate.internal.trace.StackTraces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A throwable as it was when it was looked at, for the short trace. */
public final class ThrowableRecord implements StackTraces.Thrown {
    private static final int DEEPEST_SUPPRESSED = 100;

    private final String className;
    private final @Nullable String message;
    private final StackTraceElement[] frames;
    private final int commonFrames;
    private final boolean repeat;
    private final List<StackTraces.Thrown> suppressed = new ArrayList<>();
    private @Nullable ThrowableRecord cause;

    private ThrowableRecord(Throwable throwable, @Nullable ThrowableRecord holder, boolean repeat) {
        this.className = throwable.getClass().getName();
        this.message = StackTraces.messageIn(String.valueOf(throwable.toString()), className);
        this.frames = repeat ? new StackTraceElement[0] : throwable.getStackTrace();
        this.repeat = repeat;
        int common = 0;
        while (holder != null
                && common < Math.min(frames.length, holder.frames.length)
                && frames[frames.length - 1 - common].equals(holder.frames[holder.frames.length - 1 - common])) {
            common++;
        }
        this.commonFrames = common;
    }

    public static ThrowableRecord of(Throwable throwable) {
        return chain(throwable, null, Collections.newSetFromMap(new IdentityHashMap<>()), 0);
    }

    private static ThrowableRecord chain(
            Throwable throwable, @Nullable ThrowableRecord holder, Set<Throwable> seen, int depth) {
        ThrowableRecord first = new ThrowableRecord(throwable, holder, !seen.add(throwable));
        Throwable current = throwable;
        for (ThrowableRecord last = first; last != null && !last.repeat; last = last.cause) {
            for (Throwable each : depth < DEEPEST_SUPPRESSED ? current.getSuppressed() : new Throwable[0]) {
                last.suppressed.add(chain(each, last, seen, depth + 1));
            }
            Throwable next = current.getCause();
            if (next != null) {
                last.cause = new ThrowableRecord(next, last, !seen.add(next));
                current = next;
            }
        }
        return first;
    }

    @Override
    public String className() {
        return className;
    }

    @Override
    public @Nullable String message() {
        return message;
    }

    @Override
    public int frameCount() {
        return frames.length;
    }

    @Override
    public StackTraceElement frame(int index) {
        return frames[index];
    }

    @Override
    public int commonFrames() {
        return commonFrames;
    }

    @Override
    public StackTraces.@Nullable Thrown cause() {
        return cause;
    }

    @Override
    public List<StackTraces.Thrown> suppressed() {
        return suppressed;
    }

    @Override
    public boolean isRepeat() {
        return repeat;
    }
}
