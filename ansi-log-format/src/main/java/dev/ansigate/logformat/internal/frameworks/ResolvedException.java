package dev.ansigate.logformat.internal.frameworks;

import dev.ansigate.logformat.internal.secrets.HiddenKeys;
import dev.ansigate.logformat.internal.wording.Rewriting;
import dev.ansigate.logformat.internal.wording.Rewriting.Part;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** "Resolved [exception]", with which Spring MVC and WebFlux log a request that they have refused. */
final class ResolvedException {
    /** A method as {@code Method.toGenericString} prints it. The group ends in the method's name. */
    private static final String SIGNATURE = "([^(:]++)\\([^):]*+\\)(?: throws [^\\s:]++)?";

    private static final String UNREADABLE =
            "Resolved [org.springframework.http.converter.HttpMessageNotReadableException: ";
    private static final Pattern MVC = Pattern.compile("Resolved \\[org\\.springframework\\.web\\.([\\w.]++): ");
    private static final Pattern MVC_VALIDATION = Pattern.compile(
            "Validation failed for argument \\[\\d++] in " + SIGNATURE + "(?: with (\\d{1,9}+) errors)?: ");
    private static final Pattern MVC_PARAMETER = Pattern.compile("Method parameter '([^']++)': ");

    /** Messages that say all that the exception's class would. */
    private static final Pattern MVC_WHOLE_SENTENCE = Pattern.compile(
            "(?:Request method|Content-Type) (?:'[^']*+' )?is not supported|No acceptable representation"
                    + "|Required request parameter '[^']*+' for method parameter type \\S++ is not present");

    private static final Pattern WEBFLUX = Pattern.compile("(\\[[^]\\s]++]) Resolved \\[(\\w++): ");
    private static final Pattern WEBFLUX_VALIDATION =
            Pattern.compile("Validation failed for argument at index \\d++ in method: " + SIGNATURE
                    + ",? with (\\d{1,9}+) error\\(s\\): ");
    private static final Pattern WEBFLUX_REQUEST = Pattern.compile("] for HTTP ([A-Z]++ \\S++)");

    private ResolvedException() {}

    static @Nullable Rewriting ofMvc(String message, HiddenKeys hiddenKeys) {
        if (message.startsWith(UNREADABLE) && message.endsWith("]")) {
            return UnreadableBody.rewrite(message.substring(UNREADABLE.length(), message.length() - 1), hiddenKeys);
        }
        Matcher start = MVC.matcher(message);
        if (!start.lookingAt() || !message.endsWith("]")) {
            return null;
        }
        String text = message.substring(start.end(), message.length() - 1);
        return switch (start.group(1)) {
            case "bind.MethodArgumentNotValidException" -> validation(text, MVC_VALIDATION, hiddenKeys);
            case "method.annotation.MethodArgumentTypeMismatchException" -> typeMismatch(text, hiddenKeys);
            case "method.annotation.HandlerMethodValidationException" -> parameterValidation(text);
            case "HttpRequestMethodNotSupportedException",
                    "HttpMediaTypeNotSupportedException",
                    "HttpMediaTypeNotAcceptableException",
                    "bind.MissingServletRequestParameterException" ->
                MVC_WHOLE_SENTENCE.matcher(text).matches() ? Rewriting.of(Part.plain(text)) : null;
            default -> null;
        };
    }

    static @Nullable Rewriting ofWebFlux(String message, HiddenKeys hiddenKeys) {
        Matcher start = WEBFLUX.matcher(message);
        int end = message.lastIndexOf("] for HTTP ");
        if (!start.lookingAt() || end < start.end()) {
            return null;
        }
        Matcher request = WEBFLUX_REQUEST.matcher(message.substring(end));
        if (!request.matches()) {
            return null;
        }
        String text = message.substring(start.end(), end);
        if (start.group(2).equals("WebExchangeBindException")) {
            return validation(text, WEBFLUX_VALIDATION, hiddenKeys);
        }
        Rewriting unnamed = switch (start.group(2)) {
            case "HandlerMethodValidationException" -> parameterValidation(text);
            case "ServerWebInputException" ->
                text.equals("400 BAD_REQUEST \"Type mismatch.\"")
                        ? Rewriting.of(Part.plain("Conversion failed for a parameter"))
                        : null;
            default -> null;
        };
        // These messages name no handler, so only the request tells where the failure happened.
        return unnamed == null ? null : unnamed.followedBy(Part.plain(" of " + request.group(1)));
    }

    /** Spring logs neither which parameter is invalid, nor why. */
    private static @Nullable Rewriting parameterValidation(String text) {
        return text.equals("400 BAD_REQUEST \"Validation failure\"")
                ? Rewriting.of(Part.plain("Validation failed for a parameter"))
                : null;
    }

    private static @Nullable Rewriting typeMismatch(String text, HiddenKeys hiddenKeys) {
        Matcher parameter = MVC_PARAMETER.matcher(text);
        return parameter.lookingAt()
                ? BindingErrors.ofParameter(parameter.group(1), text.substring(parameter.end()), hiddenKeys)
                : null;
    }

    private static @Nullable Rewriting validation(String text, Pattern shape, HiddenKeys hiddenKeys) {
        Matcher start = shape.matcher(text);
        if (!start.lookingAt()) {
            return null;
        }
        // Spring MVC does not count a single error.
        int count = start.group(2) == null ? 1 : Integer.parseInt(start.group(2));
        String method = start.group(1);
        String handler = method.substring(
                Math.max(method.lastIndexOf('.', method.lastIndexOf('.') - 1), method.lastIndexOf(' ')) + 1);
        return BindingErrors.ofObject(handler, count, text.substring(start.end()), hiddenKeys);
    }
}
