package dev.ansigate.autoconfigure.internal.web.reason;

import dev.ansigate.logformat.internal.compact.Reason;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterValidationResult;

/** A row for each field or parameter that is wrong. No row has the rejected value. */
public final class InvalidInput {

    /** Rows beyond this are only counted. */
    private static final int MOST_WORDED = 50;

    private InvalidInput() {}

    public static List<Reason.Row> of(Errors errors, RequestSecrets secrets) {
        List<ObjectError> all = new ArrayList<>(errors.getAllErrors());
        // The validator's order changes from one request to the next.
        all.sort(Comparator.comparing(InvalidInput::nameOf));
        errors.getFieldErrors().stream()
                .limit(MOST_WORDED)
                .filter(error -> secrets.isSecret(error.getField()))
                .forEach(error -> secrets.add(error.getRejectedValue()));
        List<Reason.Row> rows = new ArrayList<>();
        for (ObjectError error : all) {
            rows.add(new Reason.Row(
                    nameOf(error),
                    rows.size() >= MOST_WORDED
                            ? ""
                            : error.contains(TypeMismatchException.class)
                                    ? notA(error.unwrap(TypeMismatchException.class)
                                            .getRequiredType())
                                    : textOf(
                                            error,
                                            nameOf(error),
                                            error instanceof FieldError field ? field.getRejectedValue() : null,
                                            secrets)));
        }
        return rows;
    }

    static List<Reason.Row> of(MethodValidationResult result, RequestSecrets secrets) {
        List<Reason.Row> rows = new ArrayList<>();
        for (ParameterValidationResult parameter : result.getParameterValidationResults()) {
            String name = Objects.requireNonNullElse(
                    parameter.getMethodParameter().getParameterName(),
                    "parameter " + parameter.getMethodParameter().getParameterIndex());
            if (parameter instanceof Errors fields) {
                rows.addAll(of(fields, secrets));
            } else {
                parameter
                        .getResolvableErrors()
                        .forEach(error ->
                                rows.add(new Reason.Row(name, textOf(error, name, parameter.getArgument(), secrets))));
            }
        }
        return rows;
    }

    static String notA(@Nullable Class<?> type) {
        return type == null ? "has the wrong type" : "is not a valid " + type.getSimpleName();
    }

    private static String nameOf(ObjectError error) {
        return error instanceof FieldError field ? field.getField() : error.getObjectName();
    }

    /** A constraint's message can repeat the value, and then its code stands in. A number is more likely the constraint's own. */
    private static String textOf(
            MessageSourceResolvable error, String name, @Nullable Object value, RequestSecrets secrets) {
        String[] codes = error.getCodes();
        String byCode = codes == null || codes.length == 0 ? "is not valid" : "fails " + codes[codes.length - 1];
        String message = error.getDefaultMessage();
        if (message == null || message.isBlank()) {
            return byCode;
        }
        String text = message.contains("{0}") ? MessageFormat.format(message, error.getArguments()) : message;
        String rejected = value instanceof CharSequence || value instanceof Number
                ? value.toString().toLowerCase(Locale.ROOT)
                : "";
        boolean telling =
                secrets.isSecret(name) ? !rejected.isEmpty() : rejected.length() > 2 && !(value instanceof Number);
        return telling && text.toLowerCase(Locale.ROOT).contains(rejected) ? byCode : secrets.scrub(text);
    }
}
