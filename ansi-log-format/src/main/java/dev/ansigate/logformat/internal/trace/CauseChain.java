package dev.ansigate.logformat.internal.trace;

import dev.ansigate.logformat.internal.frameworks.FrameworkCalls;
import dev.ansigate.logformat.internal.frameworks.Frameworks;
import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.source.SourceFiles;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A throwable and its causes, outermost first, with each frame given to one of them. Unlike in a printed stack trace,
 * the frames that a wrapper shares with its cause go to the cause, so the root cause has the whole stack.
 */
record CauseChain(List<Cause> causes) {
    /**
     * One throwable of the chain.
     *
     * @param frames the frames that are shown below this throwable
     * @param parts the failures that the throwable bundles
     */
    record Cause(
            ShownException shown,
            List<StackTraceElement> frames,
            List<CauseChain> parts,
            List<CauseChain> suppressed) {}

    /** The frame of the application that is most likely at fault, and the index of the throwable that has it. */
    record Culprit(int cause, StackTraceElement frame, SourceFiles.@Nullable Found source) {}

    private static final int MOST_SOURCE_LOOKUPS = 16;

    static CauseChain of(ThrowableSnapshot first, HiddenKeys hiddenKeys) {
        return of(first, List.of(), hiddenKeys);
    }

    private static List<CauseChain> ofEach(
            List<ThrowableSnapshot> throwables, List<StackTraceElement> enclosingFrames, HiddenKeys hiddenKeys) {
        return throwables.stream()
                .map(each -> of(each, enclosingFrames, hiddenKeys))
                .toList();
    }

    /** @param enclosingFrames the frames of the throwable that suppressed this one, which are not repeated */
    private static CauseChain of(
            ThrowableSnapshot first, List<StackTraceElement> enclosingFrames, HiddenKeys hiddenKeys) {
        List<ShownException> chain = first.chain().stream()
                .map(each -> Frameworks.interpret(each, hiddenKeys))
                .toList();
        List<Cause> causes = new ArrayList<>();
        for (int i = 0; i < chain.size(); i++) {
            ShownException.Origin origin = chain.get(i).origin();
            List<StackTraceElement> frames = origin.frames();
            int end = Math.min(frames.size(), Math.max(1, frames.size() - sharedFrames(frames, enclosingFrames)));
            if (i + 1 < chain.size()) {
                end = Math.min(
                        end,
                        frames.size()
                                - sharedFrames(frames, chain.get(i + 1).origin().frames()));
            }
            causes.add(new Cause(
                    chain.get(i),
                    frames.subList(0, end),
                    ofEach(origin.parts(), List.of(), hiddenKeys),
                    ofEach(origin.suppressed(), frames, hiddenKeys)));
        }
        return new CauseChain(causes);
    }

    /** Returns the index of the root cause, which is the last cause that is not a circular reference. */
    int root() {
        int last = causes.size() - 1;
        return last > 0 && causes.get(last).shown().thrown().circular() ? last - 1 : last;
    }

    /**
     * Returns the application's deepest frame that has source, or else its deepest frame. Frames that only start Spring or
     * pass a request on do not count.
     */
    @Nullable
    Culprit culprit(FrameOrigins origins, SourceFiles sources) {
        Culprit deepest = null;
        int tried = 0;
        for (int cause = root(); cause >= 0; cause--) {
            List<StackTraceElement> frames = causes.get(cause).frames();
            for (int i = 0; i < frames.size() && tried < MOST_SOURCE_LOOKUPS; i++) {
                if (!origins.isApplication(frames.get(i))) {
                    continue;
                }
                if (i > 0 && FrameworkCalls.startsContext(frames.get(i - 1))) {
                    break;
                }
                if (i == 0 || !FrameworkCalls.passesOn(frames.get(i - 1))) {
                    Culprit each = new Culprit(cause, frames.get(i), sources.of(frames.get(i)));
                    if (each.source() != null) {
                        return each;
                    }
                    deepest = deepest == null ? each : deepest;
                    tried++;
                }
            }
        }
        return deepest;
    }

    /** Returns how many frames the two stacks have in common at their ends. */
    static int sharedFrames(List<StackTraceElement> some, List<StackTraceElement> others) {
        int count = 0;
        while (count < Math.min(some.size(), others.size())
                && some.get(some.size() - 1 - count).equals(others.get(others.size() - 1 - count))) {
            count++;
        }
        return count;
    }
}
