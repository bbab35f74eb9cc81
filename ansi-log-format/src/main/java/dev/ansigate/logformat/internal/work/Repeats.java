package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.notice.CallSite;
import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts how often a unit of work has done one thing, and keeps where from, once that is often enough to be shown. */
final class Repeats {
    /** From this count on, a query or call gets a row. */
    static final int OFTEN = 5;

    private int count;
    private List<StackTraceElement> stackBefore = List.of();
    private @Nullable CallSite callSite;

    /** Counts one more run. Call it on the thread that makes the run. Only two runs pay for a stack trace. */
    void add() {
        count++;
        if (count == OFTEN - 1) {
            stackBefore = List.of(new Throwable().getStackTrace());
        } else if (count == OFTEN) {
            callSite = new CallSite(stackBefore, List.of(new Throwable().getStackTrace()));
        }
    }

    int count() {
        return count;
    }

    boolean isOften() {
        return count >= OFTEN;
    }

    Reason.Row row(String text) {
        return new Reason.Row(count + " times", text, "", callSite);
    }
}
