package dev.ansigate.logformat.internal.messages;

import dev.ansigate.logformat.internal.messages.Rewriting.Line;
import dev.ansigate.logformat.internal.messages.Rewriting.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Spring's list of the errors of a binding result, as a row for each.
 *
 * <p>Spring does not escape a rejected value, so a client can send one that looks like the end of an error and the start
 * of another. Such text can only add delimiters, never remove any. So the list is read only if it has exactly as many as
 * the count of errors calls for.
 */
final class BindingErrors {
    private static final String FIELD_ERROR = "[Field error in object '";
    private static final String OBJECT_ERROR = "[Error in object '";
    private static final String ON_FIELD = "' on field '";
    private static final String VALUE = "': rejected value [";
    private static final String CODES = "]; codes [";
    private static final String OBJECT_CODES = "': codes [";
    private static final String ARGUMENTS = "]; arguments [";
    private static final String MESSAGE = "]; default message [";
    private static final String END = "]] ";
    private static final String NOT_A_NUMBER = "For input string: ";

    private static final Pattern CONVERSION = Pattern.compile(
            "Failed to convert (?:property )?value of type '[^']++' to required type '([^']++)'(?: for property '[^']++')?(?:; |\\z)");
    private static final Pattern UNQUOTED = Pattern.compile("null|true|false|-?\\d++(?:\\.\\d++)?");
    private static final int WIDEST_ALIGNED_NAME = 24;
    private static final int LONGEST_SEARCHED_MESSAGE = 500;

    /** An error of the object as a whole has the object's name for its field. */
    private record Row(String object, String field, String text) {}

    private BindingErrors() {}

    /** @param failure the message of a {@code TypeMismatchException} */
    static @Nullable Rewriting ofParameter(String name, String failure, Predicate<String> isSecret) {
        Matcher conversion = CONVERSION.matcher(failure);
        if (!conversion.lookingAt()) {
            return null;
        }
        String reason = isSecret.test(name) ? "" : failure.substring(conversion.end());
        String detail = reason.startsWith(NOT_A_NUMBER)
                ? ", was " + reason.substring(NOT_A_NUMBER.length())
                : reason.isEmpty() ? "" : ": " + reason;
        return Rewriting.of(Part.plain("Parameter "), Part.heading(name), Part.plain(" " + notA(conversion) + detail));
    }

    static @Nullable Rewriting ofObject(String handler, int count, String list, Predicate<String> isSecret) {
        List<String> errors = split(list);
        long fieldErrors =
                errors.stream().filter(error -> error.startsWith(FIELD_ERROR)).count();
        if (errors.size() > count || occurrences(list, CODES) > fieldErrors || occurrences(list, VALUE) > fieldErrors) {
            return upToTheFirstSecret(handler, errors, isSecret);
        }
        List<Row> rows = new ArrayList<>();
        for (String error : errors) {
            Row row = read(error, isSecret);
            if (row == null) {
                return null;
            }
            rows.add(row);
        }
        return rows.size() == count ? table(handler, rows) : null;
    }

    private static List<String> split(String list) {
        List<String> errors = new ArrayList<>();
        int start = 0;
        for (int i = list.indexOf('[', 1); i >= 0; i = list.indexOf('[', i + 1)) {
            if (list.startsWith(FIELD_ERROR, i) || list.startsWith(OBJECT_ERROR, i)) {
                errors.add(list.substring(start, i));
                start = i;
            }
        }
        errors.add(list.substring(start));
        return errors;
    }

    private static int occurrences(String text, String delimiter) {
        int count = 0;
        for (int i = text.indexOf(delimiter); i >= 0; i = text.indexOf(delimiter, i + 1)) {
            count++;
        }
        return count;
    }

    /** In an ambiguous list nobody can tell where a secret ends. Without one, the message is left alone. */
    private static @Nullable Rewriting upToTheFirstSecret(
            String handler, List<String> errors, Predicate<String> isSecret) {
        StringBuilder shown = new StringBuilder("Validation failed in " + handler + ": ");
        for (String error : errors) {
            int field = error.indexOf(ON_FIELD);
            int value = field < 0 ? -1 : error.indexOf(VALUE, field + ON_FIELD.length());
            if (value >= 0 && isSecret.test(error.substring(field + ON_FIELD.length(), value))) {
                return Rewriting.of(
                        Part.plain(shown.append(error, 0, value + 1).toString()),
                        Part.muted(" (the rest holds a secret, and is left out)"));
            }
            shown.append(error);
        }
        return null;
    }

    private static @Nullable Row read(String error, Predicate<String> isSecret) {
        boolean ofField = error.startsWith(FIELD_ERROR);
        List<String> pieces = ofField
                ? between(error, FIELD_ERROR, ON_FIELD, VALUE, CODES, ARGUMENTS)
                : between(error, OBJECT_ERROR, OBJECT_CODES, ARGUMENTS);
        String message = pieces.isEmpty() ? null : messageAfterArguments(pieces.get(pieces.size() - 1));
        if (message == null) {
            return null;
        }
        String object = pieces.get(0);
        String codes = pieces.get(pieces.size() - 2);
        String byCode = "fails " + codes.substring(codes.lastIndexOf(',') + 1);
        String template = message.equals("null") || message.isEmpty() ? byCode : message;
        String tail = pieces.get(pieces.size() - 1);
        String text = withArguments(template, tail.substring(0, tail.indexOf(MESSAGE)));
        if (!ofField) {
            return new Row(object, object, text);
        }
        String field = pieces.get(1);
        String value = pieces.get(2);
        Matcher conversion = CONVERSION.matcher(message);
        boolean unconverted = conversion.lookingAt();
        if (isSecret.test(field)) {
            return new Row(
                    object, field, unconverted ? notA(conversion) : mayQuote(template, value) ? byCode : template);
        }
        String was = ", was " + (UNQUOTED.matcher(value).matches() ? value : '"' + value + '"');
        if (!unconverted) {
            return new Row(object, field, text + was);
        }
        String reason = message.substring(conversion.end());
        boolean saysNoMore = reason.isEmpty() || reason.equals(NOT_A_NUMBER + '"' + value + '"');
        return new Row(object, field, notA(conversion) + was + (saysNoMore ? "" : ": " + reason));
    }

    /** Those of a constraint start with the field's codes, and its message has them already. Those of {@code rejectValue} are bare. */
    private static String withArguments(String message, String arguments) {
        if (arguments.isEmpty() || arguments.contains(": codes [")) {
            return message;
        }
        String[] values = message.contains("{1}") ? arguments.split(",", -1) : new String[] {arguments};
        String filled = message;
        for (int i = 0; i < values.length; i++) {
            if (!message.contains("{" + i + "}")
                    || arguments.contains("{")
                    || message.length() > LONGEST_SEARCHED_MESSAGE) {
                return message + " (" + arguments + ")";
            }
            filled = filled.replace("{" + i + "}", values[i]);
        }
        return filled;
    }

    /** What follows each delimiter, if the text starts with the first and has the others in order; else nothing. */
    private static List<String> between(String text, String first, String... delimiters) {
        if (!text.startsWith(first)) {
            return List.of();
        }
        List<String> pieces = new ArrayList<>();
        int start = first.length();
        for (String delimiter : delimiters) {
            int end = text.indexOf(delimiter, start);
            if (end < 0) {
                return List.of();
            }
            pieces.add(text.substring(start, end));
            start = end + delimiter.length();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    /** An argument may have codes and a default message of its own. Reading from the left keeps the client's text out. */
    private static @Nullable String messageAfterArguments(String text) {
        int start = 0;
        for (int end = text.indexOf(MESSAGE); end >= 0; end = text.indexOf(MESSAGE, start)) {
            boolean ofArgument = text.substring(start, end).contains(": codes [");
            start = end + MESSAGE.length();
            if (!ofArgument) {
                return text.endsWith(END) ? text.substring(start, text.length() - END.length()) : null;
            }
        }
        return null;
    }

    /** A constraint's message can interpolate the value. A long one is not searched, which could take quadratic time. */
    static boolean mayQuote(String message, String value) {
        return !value.isEmpty()
                && !value.equals("null")
                && (message.length() > LONGEST_SEARCHED_MESSAGE
                        || message.toLowerCase(Locale.ROOT).contains(value.toLowerCase(Locale.ROOT)));
    }

    private static String notA(Matcher conversion) {
        String type = conversion.group(1);
        return "is not a valid " + type.substring(type.lastIndexOf('.') + 1);
    }

    private static Rewriting table(String handler, List<Row> rows) {
        // The validator's order changes from one request to the next.
        rows.sort(Comparator.comparing(Row::field));
        int widest = rows.stream()
                .mapToInt(row -> row.field().length())
                .filter(length -> length <= WIDEST_ALIGNED_NAME)
                .max()
                .orElse(0);
        List<Line> lines = new ArrayList<>();
        for (Row row : rows) {
            String gap = " ".repeat(Math.max(0, widest - row.field().length()) + 2);
            lines.add(Line.of(widest + 2, Part.heading(row.field()), Part.plain(gap + row.text())));
        }
        Part headline = Part.plain("Validation failed for " + rows.get(0).object() + " in " + handler);
        return new Rewriting(List.of(headline), lines, List.of());
    }
}
