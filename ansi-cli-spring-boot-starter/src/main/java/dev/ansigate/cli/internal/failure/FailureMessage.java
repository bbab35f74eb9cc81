package dev.ansigate.cli.internal.failure;

import dev.ansigate.internal.controls.Controls;
import dev.ansigate.logformat.internal.throwable.ThrowableSnapshot;
import dev.ansigate.widgets.NoAnswerException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Words a failure for a tool's user: what went wrong, then its root cause. It reads only what a stack trace would print,
 * so a message that an exception masks in {@code toString} stays masked.
 */
final class FailureMessage {

    /** Exceptions whose message is only a name, with the words that it lacks. */
    private static final Map<String, String> MISSING_WORDS = Map.of(
            "java.nio.file.NoSuchFileException", "no such file or directory",
            "java.nio.file.AccessDeniedException", "permission denied",
            "java.nio.file.NotDirectoryException", "not a directory",
            "java.nio.file.FileAlreadyExistsException", "file exists",
            "java.nio.file.DirectoryNotEmptyException", "directory not empty",
            "java.nio.file.NotLinkException", "not a symbolic link",
            "java.nio.file.FileSystemLoopException", "loop of symbolic links",
            "java.nio.charset.MalformedInputException", "not valid text in this charset",
            "java.net.UnknownHostException", "unknown host");

    /** Exceptions whose message makes no sense without their type. */
    private static final Set<String> SHOWN_WITH_TYPE = Set.of(
            "java.lang.NullPointerException",
            "java.lang.NumberFormatException",
            "java.lang.ClassNotFoundException",
            "java.lang.NoClassDefFoundError",
            "java.nio.charset.UnsupportedCharsetException");

    private static final Set<String> RUNNER_WRAPPERS =
            Set.of("Failed to execute ApplicationRunner", "Failed to execute CommandLineRunner");

    private FailureMessage() {}

    /** Controls are escaped, and further lines are indented so that none can pass for a message of its own. */
    static String of(List<ThrowableSnapshot> chain) {
        List<ThrowableSnapshot> relevant = withoutWrappers(chain);
        String outer = describe(relevant.get(0));
        ThrowableSnapshot root = relevant.get(relevant.size() - 1);
        String cause = describe(root);
        if (relevant.size() > 1 && outer.endsWith(root.header())) {
            outer = outer.substring(0, outer.length() - root.header().length()) + cause;
        }
        String text = containsAsWords(outer, cause) ? outer : outer.replaceFirst("[.:]$", "") + ": " + cause;
        return text.lines().map(Controls::escape).collect(Collectors.joining("\n  "));
    }

    private static boolean containsAsWords(String text, String part) {
        int start = text.lastIndexOf(part);
        int end = start + part.length();
        return start >= 0
                && (start == 0 || !Character.isLetterOrDigit(text.charAt(start - 1)))
                && (end == text.length() || !Character.isLetterOrDigit(text.charAt(end)));
    }

    private static List<ThrowableSnapshot> withoutWrappers(List<ThrowableSnapshot> chain) {
        List<ThrowableSnapshot> relevant = new ArrayList<>();
        for (ThrowableSnapshot each : chain) {
            if (!each.circular() && !onlyWraps(each)) {
                relevant.add(each);
            }
            // Its message already says in better words what its cause does.
            if (each.className().equals(NoAnswerException.class.getName())) {
                break;
            }
        }
        return relevant;
    }

    private static boolean onlyWraps(ThrowableSnapshot failure) {
        ThrowableSnapshot cause = failure.cause();
        return cause != null
                && !cause.circular()
                && (failure.message().isBlank()
                        || failure.message().equals(cause.header())
                        || RUNNER_WRAPPERS.contains(failure.message())
                        || failure.className().startsWith("org.springframework.beans."));
    }

    private static String describe(ThrowableSnapshot failure) {
        String type = failure.className();
        String simpleName = type.substring(type.lastIndexOf('.') + 1);
        String message = failure.message().strip();
        String words = MISSING_WORDS.getOrDefault(type, SHOWN_WITH_TYPE.contains(type) ? simpleName : "");
        if (message.isEmpty()) {
            return words.isEmpty() ? simpleName : words;
        }
        return words.isEmpty() ? message : words + ": " + message;
    }
}
