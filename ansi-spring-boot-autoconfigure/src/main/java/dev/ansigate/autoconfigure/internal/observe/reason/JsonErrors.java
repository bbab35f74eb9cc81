package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the exceptions of Jackson 2 and 3 by reflection. It never shows their messages, which hold the submitted value. */
final class JsonErrors {
    private static final Pattern MALFORMED =
            Pattern.compile("JsonParseException|JsonEOFException|StreamReadException|UnexpectedEndOfInputException");
    private static final Pattern FIELD_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$-]{0,63}");

    private JsonErrors() {}

    static boolean isJacksons(Throwable failure) {
        String type = failure.getClass().getName();
        return type.startsWith("com.fasterxml.jackson.") || type.startsWith("tools.jackson.");
    }

    static Reason of(Throwable failure) {
        String path = pathOf(failure);
        if (Throwables.withCauses(failure).stream()
                .anyMatch(each ->
                        MALFORMED.matcher(each.getClass().getSimpleName()).matches())) {
            return Reason.of("the body is malformed" + (path.isEmpty() ? "" : " at " + path));
        }
        return Reason.of("", List.of(new Reason.Row(path.isEmpty() ? "the body" : path, whatIsWrong(failure))));
    }

    private static String whatIsWrong(Throwable failure) {
        String type = failure.getClass().getSimpleName();
        String message = String.valueOf(failure.getMessage());
        if (type.equals("UnrecognizedPropertyException")) {
            return "is not a known field";
        }
        if (message.startsWith("Missing required creator property")) {
            return "is missing";
        }
        // Jackson 3 says the same of a primitive that the body leaves out, and of one that it sets to null.
        if (type.endsWith("InvalidNullException") || message.startsWith("Cannot map `null` into type")) {
            return "is missing or null";
        }
        if (Getters.call(failure, "getTargetType") instanceof Class<?> target) {
            return InvalidInput.notA(target);
        }
        // A constructor, setter or deserializer has thrown.
        Throwable cause = failure.getCause();
        return cause == null || isJacksons(cause)
                ? "cannot be read"
                : "was refused with " + cause.getClass().getSimpleName();
    }

    /** Returns a path such as {@code lines[1].quantity}. The key of a map is the client's text, and so is left out. */
    private static String pathOf(Throwable failure) {
        StringBuilder path = new StringBuilder();
        Getters.items(failure, "getPath").forEach(step -> {
            Object owner = Getters.call(step, "from", "getFrom");
            if (Getters.call(step, "getPropertyName", "getFieldName") instanceof String name) {
                boolean isKey = owner instanceof Map
                        || (owner instanceof Class<?> type && Map.class.isAssignableFrom(type))
                        || !FIELD_NAME.matcher(name).matches();
                path.append(isKey ? "[...]" : path.isEmpty() ? name : "." + name);
            } else if (Getters.call(step, "getIndex") instanceof Integer index && index >= 0) {
                path.append('[').append(index).append(']');
            }
        });
        return path.toString();
    }
}
