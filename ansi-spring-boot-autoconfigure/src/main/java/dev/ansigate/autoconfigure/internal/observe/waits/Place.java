package dev.ansigate.autoconfigure.internal.observe.waits;

import dev.ansigate.logformat.internal.trace.CodePlaces;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a thread was found.
 *
 * @param frame the application's deepest frame or, if it has none, the deepest frame of a library
 * @param callers the application's frames from the outermost to {@code frame}; empty for a place in a library
 * @param library the library that Spring has called, or null if {@code frame} names the place
 */
record Place(
        StackTraceElement frame,
        List<StackTraceElement> callers,
        @Nullable String library) {
    private static final String SPRING = "Spring";

    /** Returns null while Spring itself scans and wires, which every application does, and for a stack of the JDK alone. */
    static @Nullable Place of(List<StackTraceElement> stack, Activity activity, CodePlaces code) {
        List<StackTraceElement> own = new ArrayList<>(code.applicationFrames(stack));
        if (!own.isEmpty()) {
            Collections.reverse(own);
            return inApplication(own);
        }
        StackTraceElement deepest = null;
        String calledBySpring = null;
        for (StackTraceElement frame : stack) {
            String library = code.libraryOf(frame);
            deepest = deepest == null && library != null ? frame : deepest;
            if (SPRING.equals(library)) {
                break;
            }
            calledBySpring = library != null ? library : calledBySpring;
        }
        return deepest == null || (calledBySpring == null && activity.mayBeMoving())
                ? null
                : new Place(deepest, List.of(), calledBySpring);
    }

    private static Place inApplication(List<StackTraceElement> callers) {
        return new Place(callers.get(callers.size() - 1), callers, null);
    }

    /**
     * Returns the place in the deepest method of the application that this place and the later one are both in, or null.
     * A busy loop is found on another line each time, or in a method that it calls.
     */
    @Nullable
    Place sharedWith(Place later) {
        int shared = 0;
        while (shared < Math.min(callers.size(), later.callers.size())
                && methodOf(callers.get(shared)).equals(methodOf(later.callers.get(shared)))) {
            shared++;
        }
        return shared == 0 ? null : inApplication(later.callers.subList(0, shared));
    }

    /** Returns the library or the method, under which the time at this place is added up. */
    String group() {
        return library != null ? library : methodOf(frame);
    }

    /** Returns the library, or the frame without its package. */
    String name() {
        return library != null ? library : CodePlaces.shortNameOf(frame);
    }

    private static String methodOf(StackTraceElement frame) {
        return frame.getClassName() + "." + frame.getMethodName();
    }
}
