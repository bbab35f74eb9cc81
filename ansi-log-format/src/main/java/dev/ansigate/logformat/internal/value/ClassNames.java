package dev.ansigate.logformat.internal.value;

/** Shortens the name of a class that is known only as text, as from a log message. */
public final class ClassNames {
    private ClassNames() {}

    /** Returns the name without its package and its enclosing classes. */
    public static String simpleNameOf(String className) {
        return className.substring(Math.max(className.lastIndexOf('.'), className.lastIndexOf('$')) + 1);
    }
}
