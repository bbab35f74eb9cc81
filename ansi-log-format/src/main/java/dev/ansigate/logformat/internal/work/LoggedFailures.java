package dev.ansigate.logformat.internal.work;

import dev.ansigate.logformat.internal.value.ClassNames;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types of exception that the console has shown for one unit of work, so that the unit's line need not repeat them. */
public final class LoggedFailures {
    private static final int MOST_REMEMBERED = 200;

    /** For each class name, whether the console has listed the exception's validation errors. */
    private final Map<String, Boolean> errorsListedByType = new HashMap<>();

    private volatile @Nullable String failureOfWork;

    public synchronized void add(String className, boolean errorsListed) {
        if (errorsListedByType.size() < MOST_REMEMBERED) {
            errorsListedByType.merge(className, errorsListed, Boolean::logicalOr);
        }
    }

    /** Records the exception with which the unit itself has failed, as its framework has logged. */
    public void setFailureOfWork(String className) {
        failureOfWork = className;
    }

    /** Returns the simple name of that exception's class, or null. */
    public @Nullable String failureOfWork() {
        String name = failureOfWork;
        return name == null ? null : ClassNames.simpleNameOf(name);
    }

    public synchronized boolean hasShown(Throwable failure) {
        return errorsListedByType.containsKey(failure.getClass().getName());
    }

    public synchronized boolean hasListedErrorsOf(Throwable failure) {
        return errorsListedByType.getOrDefault(failure.getClass().getName(), false);
    }
}
