package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.ValidationError;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Leaves a secret out of the two texts in which Spring Boot quotes the value of an
 * {@code InvalidConfigurationPropertyValueException}: the exception's message, and its failure analysis.
 */
final class InvalidPropertyValue {
    static final String LEFT_OUT = "(left out)";
    static final String REASON_LEFT_OUT = "(left out, since it may repeat the value)";

    private static final Pattern MESSAGE = Pattern.compile("Property (\\S{1,300}+) with value '");
    private static final String IS_INVALID = "' is invalid: ";

    private static final String ANALYSIS = "Invalid value '";
    private static final Pattern NAME = Pattern.compile("' for configuration property '([^'\\n]{1,300}+)'");
    private static final String REASON = " Validation failed for the following reason:\n\n";
    private static final String OTHER_SOURCES = "\n\nAdditionally, this property is also set in the following property";
    private static final Pattern OTHER_SOURCE = Pattern.compile("(?=\n\t- In ')");
    private static final String OTHER_VALUE = " with the value '";
    private static final String ORIGIN = "' (originating from '";

    private InvalidPropertyValue() {}

    /** Takes the exception's message, or a text that ends in that message. Returns any other text as it is. */
    static String messageWithoutSecret(String text, HiddenKeys hiddenKeys) {
        Matcher property = MESSAGE.matcher(text);
        int valueEnd = text.lastIndexOf(IS_INVALID);
        if (valueEnd < 0 || !property.region(0, valueEnd).find()) {
            return text;
        }
        String value = text.substring(property.end(), valueEnd);
        if (!hiddenKeys.hides(property.group(1)) && !hiddenKeys.hidesPartOf(value)) {
            return text;
        }
        String reason = text.substring(valueEnd + IS_INVALID.length());
        // With two such delimiters it is not known where the value ends.
        boolean mayRepeat = value.contains(IS_INVALID) || mayRepeat(reason, List.of(value), hiddenKeys);
        return text.substring(0, property.end() - 1) + LEFT_OUT + " is invalid: "
                + (mayRepeat ? REASON_LEFT_OUT : reason);
    }

    /** Takes the description of a failure analysis, with LF as its line break. Returns any other description as it is. */
    static String descriptionWithoutSecret(String description, HiddenKeys hiddenKeys) {
        Matcher name = NAME.matcher(description);
        if (!description.startsWith(ANALYSIS) || !name.find(ANALYSIS.length())) {
            return description;
        }
        List<String> values = new ArrayList<>(List.of(description.substring(ANALYSIS.length(), name.start())));
        int othersStart = description.indexOf(OTHER_SOURCES, name.end());
        int end = othersStart < 0 ? description.length() : othersStart;
        String others = withoutValues(description.substring(end), values);
        if (!hiddenKeys.hides(name.group(1)) && values.stream().noneMatch(hiddenKeys::hidesPartOf)) {
            return description;
        }
        String details = description.substring(name.start() + 1, end);
        int reason = details.indexOf(REASON) + REASON.length();
        if (details.contains(REASON) && mayRepeat(details.substring(reason), values, hiddenKeys)) {
            details = details.substring(0, reason) + REASON_LEFT_OUT;
        }
        return "Invalid value " + LEFT_OUT + details + others;
    }

    /** Returns the list of other property sources without their values, which it adds to {@code values}. */
    private static String withoutValues(String otherSources, List<String> values) {
        StringBuilder shown = new StringBuilder();
        for (String source : OTHER_SOURCE.split(otherSources, -1)) {
            int label = source.indexOf(OTHER_VALUE);
            if (label < 0) {
                shown.append(source);
                continue;
            }
            int start = label + OTHER_VALUE.length();
            int end = source.lastIndexOf(ORIGIN) >= start ? source.lastIndexOf(ORIGIN) : source.lastIndexOf('\'');
            values.add(source.substring(start, end < start ? source.length() : end));
            shown.append(source, 0, start - 1).append(LEFT_OUT).append(end < start ? "" : source.substring(end + 1));
        }
        return shown.toString();
    }

    /** The analysis quotes a placeholder as it was written, while the reason may quote what it stands for. */
    private static boolean mayRepeat(String reason, List<String> values, HiddenKeys hiddenKeys) {
        return hiddenKeys.hidesPartOf(reason)
                || values.stream()
                        .anyMatch(value -> value.contains("${") || ValidationError.mayQuoteSecret(reason, value));
    }
}
