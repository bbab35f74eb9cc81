package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import dev.ansigate.logformat.internal.wording.ValidationError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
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

/** Gives a row for each field or parameter that is wrong. No row has the rejected value. */
final class InvalidInput {
    /** A body can have any number of errors. Only so many are looked at, and the rest are counted. */
    private static final int MOST_EXAMINED = 100;

    private static final int MOST_ITEMS = 50;
    private static final Pattern KEY_OF_A_MAP = Pattern.compile("\\[(?!(?:\\d{0,5}|\\.{3})])");

    private final List<ValidationError> examined = new ArrayList<>();
    private int count;

    private InvalidInput() {}

    static Reason of(List<? extends Errors> results, RequestSecrets secrets) {
        InvalidInput input = new InvalidInput();
        results.forEach(errors -> input.addErrorsOf(errors, ""));
        return input.reason(secrets);
    }

    static Reason of(MethodValidationResult result, RequestSecrets secrets) {
        InvalidInput input = new InvalidInput();
        for (ParameterValidationResult parameter : result.getParameterValidationResults()) {
            if (input.examined.size() >= MOST_EXAMINED) {
                input.count += parameter.getResolvableErrors().size();
            } else if (parameter instanceof Errors fields) {
                input.addErrorsOf(fields, positionOf(parameter));
            } else {
                String name = nameOf(parameter.getMethodParameter()) + positionOf(parameter);
                input.add(parameter.getResolvableErrors(), error -> errorOf(error, name, parameter.getArgument()));
            }
        }
        return input.reason(secrets);
    }

    /** Returns which item of a list or map is meant, such as {@code [3]}, or an empty string for a parameter that is neither. */
    private static String positionOf(ParameterValidationResult parameter) {
        return parameter.getContainerIndex() != null
                ? "[" + parameter.getContainerIndex() + "]"
                : parameter.getContainerKey() != null ? "[...]" : "";
    }

    static String notA(@Nullable Class<?> type) {
        return type == null ? "has the wrong type" : ValidationError.notA(type.getSimpleName());
    }

    static String notConverted(@Nullable Class<?> type) {
        return type == null ? notA(null) : ValidationError.notConvertedTo(type.getTypeName());
    }

    /** Returns the name that the client uses, which an annotation such as {@code @RequestParam} may give. */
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

    private void addErrorsOf(Errors errors, String position) {
        int first = examined.size();
        add(
                errors.getAllErrors(),
                error -> error instanceof FieldError field
                        ? errorOf(
                                error,
                                position.isEmpty() ? field.getField() : position + "." + field.getField(),
                                field.getRejectedValue())
                        : errorOf(error, position.isEmpty() ? error.getObjectName() : position, null));
        // The validator's order changes from one request to the next.
        examined.subList(first, examined.size()).sort(Comparator.comparing(ValidationError::field));
    }

    private <E> void add(List<E> errors, Function<E, ValidationError> reader) {
        count += errors.size();
        errors.stream()
                .limit(Math.max(0, MOST_EXAMINED - examined.size()))
                .map(reader)
                .forEach(examined::add);
    }

    private Reason reason(RequestSecrets secrets) {
        // The message of one field may quote the secret in another.
        for (ValidationError error : examined) {
            if (error.values() != null && error.isSecret(secrets.hiddenKeys())) {
                error.values().forEach(secrets::addSecret);
            }
        }
        List<Reason.Row> rows = examined.stream()
                .limit(Reason.MOST_ROWS)
                .map(error -> new Reason.Row(
                        withoutKeys(error.field()), secrets.scrub(error.withoutValue(secrets.hiddenKeys()))))
                .toList();
        return new Reason("", "", rows, count - rows.size());
    }

    /** The key of a map is the client's text. It may hold brackets itself, so all up to the last bracket is left out. */
    static String withoutKeys(String field) {
        Matcher key = KEY_OF_A_MAP.matcher(field);
        return key.find()
                ? field.substring(0, key.start()) + "[...]"
                        + field.substring(Math.max(key.end(), field.lastIndexOf(']') + 1))
                : field;
    }

    private static ValidationError errorOf(MessageSourceResolvable error, String name, @Nullable Object value) {
        String[] codes = error.getCodes();
        Class<?> requiredType = error instanceof ObjectError bound && bound.contains(TypeMismatchException.class)
                ? Objects.requireNonNullElse(
                        bound.unwrap(TypeMismatchException.class).getRequiredType(), Object.class)
                : null;
        return new ValidationError(
                name,
                codes == null || codes.length == 0 ? "" : codes[codes.length - 1],
                Objects.requireNonNullElse(error.getDefaultMessage(), ""),
                Stream.of(Objects.requireNonNullElse(error.getArguments(), new Object[0]))
                        .map(argument -> argument instanceof MessageSourceResolvable
                                ? name
                                : Objects.requireNonNullElse(textOf(argument), ""))
                        .toList(),
                requiredType == null ? null : requiredType.getTypeName(),
                textsOf(value));
    }

    /** Returns null if the value, or an item of it, is an object of the application's. */
    private static @Nullable List<String> textsOf(@Nullable Object value) {
        List<String> texts = new ArrayList<>();
        Stream<?> items =
                value instanceof Collection<?> all ? all.stream().limit(MOST_ITEMS) : Stream.ofNullable(value);
        for (Object item : items.filter(Objects::nonNull).toList()) {
            String text = textOf(item);
            if (text == null) {
                return null;
            }
            texts.add(text);
        }
        return texts;
    }

    /** Returns null unless the value is simple, so that no {@code toString} of the application's is called. */
    private static @Nullable String textOf(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value != null && BeanUtils.isSimpleValueType(value.getClass()) ? value.toString() : null;
    }
}
