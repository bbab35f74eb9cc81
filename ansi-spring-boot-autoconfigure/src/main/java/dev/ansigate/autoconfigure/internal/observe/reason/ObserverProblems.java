package dev.ansigate.autoconfigure.internal.observe.reason;

import org.apache.commons.logging.LogFactory;

/** Reports failures of the code that observes the application, which must never reach the application itself. */
public final class ObserverProblems {
    private ObserverProblems() {}

    /** Logs the type and place of the failure at debug level. Its message is left out, since it may quote a request. */
    public static void report(Throwable failure) {
        StackTraceElement[] frames = failure.getStackTrace();
        LogFactory.getLog(ObserverProblems.class)
                .debug("A line of the compact console, or a part of one, is missing because of "
                        + failure.getClass().getName() + (frames.length == 0 ? "" : " at " + frames[0]));
    }
}
