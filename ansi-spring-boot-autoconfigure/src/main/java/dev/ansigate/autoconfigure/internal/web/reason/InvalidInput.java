package dev.ansigate.autoconfigure.internal.web.reason;

import dev.ansigate.logformat.internal.compact.Reason;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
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
        all.sort(Comparator.comparing((ObjectError error) -> nameOf(error)));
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
            String name = nameOf(parameter.getMethodParameter());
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

    /** The name that the client uses, which an annotation such as {@code @RequestParam} may give. */
    static String nameOf(MethodParameter parameter) {
        if (parameter.getParameterIndex() < 0) {
            return "the return value";
        }
        return MergedAnnotations.from(parameter.getParameterAnnotations()).stream()
                .filter(annotation ->
                        annotation.getType().getName().startsWith("org.springframework.web.bind.annotation."))
                .flatMap(annotation -> annotation.getValue("name", String.class).stream())
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse(Objects.requireNonNullElse(
                        parameter.getParameterName(), "parameter " + parameter.getParameterIndex()));
    }

    private static String nameOf(ObjectError error) {
        return error instanceof FieldError field ? field.getField() : error.getObjectName();
    }

    /** A constraint's message can repeat the value, and then its code stands in. */
    private static String textOf(
            MessageSourceResolvable error, String name, @Nullable Object value, RequestSecrets secrets) {
        String[] codes = error.getCodes();
        String byCode = codes == null || codes.length == 0 ? "is not valid" : "fails " + codes[codes.length - 1];
        String message = error.getDefaultMessage();
        if (message == null || message.isBlank()) {
            return byCode;
        }
        List<Object> arguments = Stream.of(Objects.requireNonNullElse(error.getArguments(), new Object[0]))
                .<Object>map(argument -> argument instanceof MessageSourceResolvable ? name : argument)
                .toList();
        String text = message.contains("{0}") ? MessageFormat.format(message, arguments.toArray()) : message;
        boolean repeats = (value instanceof Collection<?> items
                        ? items.stream().limit(MOST_WORDED)
                        : Stream.ofNullable(value))
                .anyMatch(item -> item != null && mayQuote(text, item, arguments, secrets.isSecret(name)));
        return repeats ? byCode : secrets.scrub(text);
    }

    /**
     * Whether the text may repeat the value. No {@code toString} of the application's is called. A number that the
     * constraint itself has gives nothing away.
     */
    private static boolean mayQuote(String text, Object value, List<Object> arguments, boolean secret) {
        if (!(value instanceof CharSequence || BeanUtils.isSimpleValueType(value.getClass()))) {
            return secret;
        }
        String rejected =
                (value instanceof Enum<?> constant ? constant.name() : value.toString()).toLowerCase(Locale.ROOT);
        if (rejected.length() < (secret ? 1 : 3) || value instanceof Boolean) {
            return false;
        }
        if (value instanceof Number && !secret) {
            return Pattern.compile("(?<!\\d)" + Pattern.quote(rejected) + "(?!\\d)")
                            .matcher(text)
                            .find()
                    && arguments.stream()
                            .noneMatch(own ->
                                    own instanceof Number && own.toString().equals(rejected));
        }
        return text.toLowerCase(Locale.ROOT).contains(rejected);
    }
}
