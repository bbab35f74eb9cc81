package dev.ansigate.logformat.internal.wording;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.value.ClassNames;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One error of a binding or a validation. It is worded and checked for secrets here, whether it was parsed from a
 * logged message or taken from Spring's objects for a request line.
 *
 * @param field the field's or parameter's name, or the object's for an error of the whole object
 * @param code the most general of the error's codes, such as {@code NotBlank}; empty if it has none
 * @param message the default message, which may have placeholders such as <code>{0}</code>; empty if there is none. For a
 *     value of the wrong type it is the converter's reason
 * @param arguments the values of the placeholders
 * @param requiredType the full name of the type that the value could not be converted to, or null if it was converted
 * @param values the rejected value, or each item of a rejected collection. It is empty if no value was rejected, and
 *     null if the value is an object whose text is not known
 */
public record ValidationError(
        String field,
        String code,
        String message,
        List<String> arguments,
        @Nullable String requiredType,
        @Nullable List<String> values) {

    private static final String NOT_A_NUMBER = "For input string: ";
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d{1,2})(?:,[^{}]{0,40})?}");
    private static final Pattern NUMBER = Pattern.compile("-?\\d++(?:\\.\\d++)?");
    private static final Set<String> LITERALS = Set.of("null", "true", "false");

    /** Messages are not searched for a shorter value, which would be found inside ordinary words. */
    private static final int SHORTEST_SEARCHED_VALUE = 3;

    /** Searching a longer message for a value could take quadratic time. */
    private static final int LONGEST_SEARCHED_MESSAGE = 500;

    /** Returns the words for a value that is known not to fit the type, whose name may have its package. */
    public static String notA(String type) {
        return "is not a valid " + ClassNames.simpleNameOf(type);
    }

    /**
     * Returns the words for a value that one of Spring's converters has failed on. The converter of an application's type may
     * fail for reasons of its own, as when it looks an entity up, so only for the JDK's types do they blame the value.
     *
     * @param type the name with its package
     */
    public static String notConvertedTo(String type) {
        return type.startsWith("java.") || !type.contains(".")
                ? notA(type)
                : "cannot be converted to " + ClassNames.simpleNameOf(type);
    }

    /** Whether a message may repeat a secret value, as that of a constraint or a converter can. */
    public static boolean mayQuoteSecret(String message, String value) {
        return !value.isEmpty()
                && !value.equals("null")
                && (message.length() > LONGEST_SEARCHED_MESSAGE
                        || message.toLowerCase(Locale.ROOT).contains(value.toLowerCase(Locale.ROOT)));
    }

    /** Whether the field has the name of a secret, or its value assigns something to such a name. */
    public boolean isSecret(HiddenKeys hiddenKeys) {
        return hiddenKeys.hides(field) || (values != null && values.stream().anyMatch(hiddenKeys::hidesPartOf));
    }

    /**
     * Says what is wrong without anything that the client may have sent. Arguments are left out too, and the error's
     * code stands in for a message that repeats the value.
     */
    public String withoutValue(HiddenKeys hiddenKeys) {
        if (requiredType != null) {
            return notConvertedTo(requiredType);
        }
        boolean secret = isSecret(hiddenKeys);
        boolean repeatsValue = values == null
                ? secret
                : values.stream().anyMatch(value -> secret ? mayQuoteSecret(message, value) : mayQuote(value));
        if (message.isBlank() || repeatsValue) {
            return byCode();
        }
        // Like Spring, this takes a message without {0} literally: that of @Pattern may hold a quantifier such as {2}.
        return !message.contains("{0")
                ? message
                : PLACEHOLDER.matcher(message.replace("''", "'")).replaceAll(placeholder -> {
                    int index = Integer.parseInt(placeholder.group(1));
                    boolean isField =
                            index < arguments.size() && arguments.get(index).equals(field);
                    return isField ? Matcher.quoteReplacement(field) : "...";
                });
    }

    /**
     * Says what is wrong and, unless it is a secret, which value was rejected. Use it only for an error whose value
     * Spring has logged anyway.
     */
    public String withValue(HiddenKeys hiddenKeys) {
        if (hiddenKeys.hidesPartOf(message)) {
            // A converter, or a constraint on a whole object, has quoted a text such as Login[password=x].
            return requiredType != null ? notConvertedTo(requiredType) : byCode();
        }
        if (isSecret(hiddenKeys) || arguments.stream().anyMatch(hiddenKeys::hidesPartOf)) {
            return withoutValue(hiddenKeys);
        }
        String value = values == null || values.isEmpty() ? null : values.get(0);
        boolean unquoted = value != null
                && (LITERALS.contains(value) || NUMBER.matcher(value).matches());
        String was = value == null ? "" : ", was " + (unquoted ? value : '"' + value + '"');
        if (requiredType == null) {
            return withArguments(message.isEmpty() ? byCode() : message) + was;
        }
        if (value == null && message.startsWith(NOT_A_NUMBER)) {
            return notConvertedTo(requiredType) + ", was " + message.substring(NOT_A_NUMBER.length());
        }
        boolean saysNoMore = message.isEmpty() || message.equals(NOT_A_NUMBER + '"' + value + '"');
        return notConvertedTo(requiredType) + was + (saysNoMore ? "" : ": " + message);
    }

    private String byCode() {
        return code.isEmpty() ? "is not valid" : "fails " + code;
    }

    /** Arguments that do not fit the placeholders follow the text, so that none is lost. */
    private String withArguments(String text) {
        String filled = text;
        for (int i = 0; i < arguments.size(); i++) {
            if (text.length() > LONGEST_SEARCHED_MESSAGE
                    || !text.contains("{" + i + "}")
                    || arguments.get(i).contains("{")) {
                return text + " (" + String.join(",", arguments) + ")";
            }
            filled = filled.replace("{" + i + "}", arguments.get(i));
        }
        return filled;
    }

    /** A number counts only as a whole, and not if the constraint itself has that number as a limit. */
    private boolean mayQuote(String value) {
        if (value.length() < SHORTEST_SEARCHED_VALUE || LITERALS.contains(value) || !mayQuoteSecret(message, value)) {
            return false;
        }
        return !NUMBER.matcher(value).matches()
                || (!arguments.contains(value)
                        && Pattern.compile("(?<!\\d)" + Pattern.quote(value) + "(?!\\d)")
                                .matcher(message)
                                .find());
    }
}
