package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.logformat.internal.wording.ShownException;
import dev.ansigate.logformat.internal.wording.ShownException.Origin;
import dev.ansigate.logformat.internal.wording.Wording;
import java.util.ArrayList;
import java.util.List;

/**
 * Undoes the three things that Reactor does with suppressed throwables. At a checkpoint, which WebFlux puts around every
 * handler, it moves all frames but the first to a suppressed traceback. In {@code block()}, it records the frames of the
 * waiting thread in another. And where several publishers fail, it bundles their failures as the suppressed throwables
 * of a composite that says nothing itself.
 */
final class ReactorWording implements Wording {

    @Override
    public ShownException interpret(ShownException exception, HiddenKeys hiddenKeys) {
        ThrowableSnapshot thrown = exception.thrown();
        if (thrown.suppressed().isEmpty()) {
            return exception;
        }
        List<StackTraceElement> frames = thrown.frames();
        ReactorTraceback traceback = null;
        List<ThrowableSnapshot> blockingCalls = new ArrayList<>();
        List<ThrowableSnapshot> others = new ArrayList<>();
        for (ThrowableSnapshot each : thrown.suppressed()) {
            ReactorTraceback read =
                    traceback == null && frames.size() <= 1 ? ReactorTraceback.read(each, thrown.message()) : null;
            if (read != null) {
                traceback = read;
                frames = each.frames().isEmpty() ? frames : each.frames();
            } else {
                (marksBlockingCall(each) ? blockingCalls : others).add(each);
            }
        }
        boolean composite = isComposite(thrown);
        return exception.withOrigin(new Origin(
                withCallers(frames, blockingCalls),
                composite ? List.of() : others,
                traceback == null ? List.of() : traceback.checkpoints(),
                traceback == null ? null : traceback.handler(),
                composite ? others : List.of()));
    }

    /**
     * Continues the stack of the thread that failed with the stack of each thread that waited for the result, so that the
     * call of {@code block()} reads like any other call. If one thread did both, its frames are there already.
     */
    private static List<StackTraceElement> withCallers(
            List<StackTraceElement> frames, List<ThrowableSnapshot> blockingCalls) {
        List<StackTraceElement> all = new ArrayList<>(frames);
        for (ThrowableSnapshot call : blockingCalls) {
            List<StackTraceElement> callers = call.frames().stream()
                    .dropWhile(frame -> frame.getClassName().startsWith("reactor.core."))
                    .toList();
            if (!all.subList(Math.max(0, all.size() - callers.size()), all.size())
                    .equals(callers)) {
                all.addAll(call.frames());
            }
        }
        return all;
    }

    /** Whether the throwable only bundles several failures, which it holds as suppressed throwables. */
    private static boolean isComposite(ThrowableSnapshot thrown) {
        return thrown.className().equals("reactor.core.Exceptions$CompositeException")
                && thrown.message().equals("Multiple exceptions")
                && thrown.cause() == null;
    }

    /** Whether Reactor added the suppressed throwable to record the frames of a thread that waited in {@code block}. */
    private static boolean marksBlockingCall(ThrowableSnapshot suppressed) {
        return suppressed.header().equals("java.lang.Exception: #block terminated with an error")
                && suppressed.holdsNoOtherThrowable();
    }
}
