package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the exceptions of Jackson 2 and 3 by reflection. It never uses their messages, which hold the submitted value. */
final class JsonErrors {

    private JsonErrors() {}

    static boolean isJacksons(Throwable failure) {
        String type = failure.getClass().getName();
        return type.startsWith("com.fasterxml.jackson.") || type.startsWith("tools.jackson.");
    }

    static Reason of(Throwable failure) {
        String path = pathOf(failure);
        if (Throwables.withCauses(failure).stream()
                .anyMatch(
                        each -> each.getClass()
                                .getSimpleName()
                                .matches(
                                        "JsonParseException|JsonEOFException|StreamReadException|UnexpectedEndOfInputException"))) {
            return Reason.of("the body is malformed" + (path.isEmpty() ? "" : " at " + path));
        }
        String text = failure.getClass().getSimpleName().equals("UnrecognizedPropertyException")
                ? "is not a known field"
                : call(failure, "getTargetType") instanceof Class<?> type ? InvalidInput.notA(type) : "cannot be read";
        return Reason.of("", List.of(new Reason.Row(path.isEmpty() ? "the body" : path, text)));
    }

    /** As {@code lines[1].quantity}. */
    private static String pathOf(Throwable failure) {
        StringBuilder path = new StringBuilder();
        for (Object step : call(failure, "getPath") instanceof List<?> steps ? steps : List.of()) {
            Object name = Objects.requireNonNullElseGet(
                    call(step, "getPropertyName"), () -> Objects.toString(call(step, "getFieldName"), ""));
            if (!name.equals("")) {
                path.append(path.isEmpty() ? "" : ".").append(name);
            } else if (call(step, "getIndex") instanceof Integer index && index >= 0) {
                path.append('[').append(index).append(']');
            }
        }
        return path.toString();
    }

    private static @Nullable Object call(Object owner, String getter) {
        try {
            return owner.getClass().getMethod(getter).invoke(owner);
        } catch (ReflectiveOperationException notOfThisKind) {
            return null;
        }
    }
}
