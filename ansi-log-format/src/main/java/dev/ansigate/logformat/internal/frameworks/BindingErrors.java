package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Line;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import dev.ansigate.logformat.internal.wording.ValidationError;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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
    static final String REST_LEFT_OUT = " (the rest holds a secret, and is left out)";

    private static final String ANY_FIELD_ERROR = "Field error in object '";
    private static final String FIELD_ERROR = "[" + ANY_FIELD_ERROR;
    private static final String OBJECT_ERROR = "[Error in object '";
    private static final String ON_FIELD = "' on field '";
    private static final String VALUE = "': rejected value [";
    private static final String CODES = "]; codes [";
    private static final String OBJECT_CODES = "': codes [";
    private static final String ARGUMENTS = "]; arguments [";
    private static final String MESSAGE = "]; default message [";
    private static final String END = "]] ";

    private static final Pattern CONVERSION = Pattern.compile(
            "Failed to convert (?:property )?value of type '[^']++' to required type '([^']++)'(?: for property '[^']++')?(?:; |\\z)");

    private static final int WIDEST_ALIGNED_NAME = 24;

    /** One error as it is shown. For an error of the object as a whole, {@code field} is the object's name. */
    private record Row(String object, String field, String text) {}

    private BindingErrors() {}

    /** @param failure the message of a {@code TypeMismatchException} */
    static @Nullable Rewriting ofParameter(String name, String failure, HiddenKeys hiddenKeys) {
        Matcher conversion = CONVERSION.matcher(failure);
        if (!conversion.lookingAt()) {
            return null;
        }
        ValidationError error = new ValidationError(
                name, "", failure.substring(conversion.end()), List.of(), conversion.group(1), List.of());
        return Rewriting.of(Part.plain("Parameter "), Part.heading(name), Part.plain(" " + error.withValue(hiddenKeys)))
                .asListOfErrors();
    }

    static @Nullable Rewriting ofObject(String handler, int count, String list, HiddenKeys hiddenKeys) {
        List<String> errors = split(list);
        long fieldErrors =
                errors.stream().filter(error -> error.startsWith(FIELD_ERROR)).count();
        if (errors.size() > count || occurrences(list, CODES) > fieldErrors || occurrences(list, VALUE) > fieldErrors) {
            String start = beforeTheFirstSecret(list, hiddenKeys);
            return start == null
                    ? null
                    : Rewriting.of(
                                    Part.plain("Validation failed in " + handler + ": " + start),
                                    Part.muted(REST_LEFT_OUT))
                            .asListOfErrors();
        }
        List<Row> rows = new ArrayList<>();
        for (String error : errors) {
            Row row = read(error, hiddenKeys);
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

    /**
     * For a text with Spring's field errors that is not split into rows. Since it is not known where a value ends, this
     * returns only the text up to the first value that is a secret or holds one. It returns null if there is no such value.
     */
    static @Nullable String beforeTheFirstSecret(String text, HiddenKeys hiddenKeys) {
        int start = text.indexOf(ANY_FIELD_ERROR);
        while (start >= 0) {
            int next = text.indexOf(ANY_FIELD_ERROR, start + 1);
            String error = text.substring(start, next < 0 ? text.length() : next);
            // The field's name is followed by a colon, so a secret field counts as an assignment to a secret's name
            // too.
            if (hiddenKeys.hidesPartOf(error + "...")) {
                int nameEnd = error.indexOf(VALUE) + 1;
                boolean nameIsHarmless = !hiddenKeys.hidesPartOf(error.substring(0, nameEnd));
                return text.substring(0, start + (nameIsHarmless ? nameEnd : 0));
            }
            start = next;
        }
        return null;
    }

    private static @Nullable Row read(String error, HiddenKeys hiddenKeys) {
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
        String code = codes.substring(codes.lastIndexOf(',') + 1);
        String field = ofField ? pieces.get(1) : object;
        List<String> values = ofField ? List.of(pieces.get(2)) : List.of();
        String tail = pieces.get(pieces.size() - 1);
        Matcher conversion = CONVERSION.matcher(message);
        ValidationError parsed = ofField && conversion.lookingAt()
                ? new ValidationError(
                        field, code, message.substring(conversion.end()), List.of(), conversion.group(1), values)
                : new ValidationError(
                        field,
                        code,
                        message.equals("null") ? "" : message,
                        argumentsOf(message, tail.substring(0, tail.indexOf(MESSAGE))),
                        null,
                        values);
        return new Row(object, field, parsed.withValue(hiddenKeys));
    }

    /**
     * The arguments of a constraint start with the field's codes, and its message has their values already, so they are
     * dropped. Those of {@code rejectValue} are bare values, separated by commas.
     */
    private static List<String> argumentsOf(String message, String arguments) {
        if (arguments.isEmpty() || arguments.contains(": codes [")) {
            return List.of();
        }
        return message.contains("{1}") ? List.of(arguments.split(",", -1)) : List.of(arguments);
    }

    /** Returns the text after each delimiter, or an empty list unless the text starts with the first and has the others in order. */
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

    /**
     * Returns the error's default message, or null if the text has none. An argument may have codes and a default
     * message of its own, which are skipped. The text is read from the left, since the message at its end may quote a
     * client's value.
     */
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
        return new Rewriting(List.of(headline), lines, List.of()).asListOfErrors();
    }
}
