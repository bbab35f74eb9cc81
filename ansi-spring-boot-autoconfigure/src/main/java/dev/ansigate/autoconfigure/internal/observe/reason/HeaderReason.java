package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/** Finds a reason in the headers of a response, which are there whichever filter or exception handler has made it. */
public final class HeaderReason {
    private static final Pattern OAUTH_ERROR =
            Pattern.compile("(?:Bearer|DPoP) (?:[^ ]{1,200} ){0,3}?error=\"([a-z_]{1,40})\"");

    /** A comma inside quotes belongs to a media type's parameter. */
    private static final Pattern LIST_ITEM = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\"?)++");

    private HeaderReason() {}

    /** Returns the OAuth error code of a 401 or 403, or what a 405 or 415 allows instead. */
    public static Reason of(Exchange exchange) {
        return Reason.of(
                switch (exchange.status()) {
                    case 400, 401, 403 -> {
                        // The header's description is left out, since it may quote the token.
                        Matcher error = OAUTH_ERROR.matcher(exchange.responseHeader("WWW-Authenticate"));
                        yield error.find() ? "OAuth error " + error.group(1) : "";
                    }
                    // Not 406: only in Spring's exception does its Accept list the types that can be given.
                    case 405, 415 -> alternatives(exchange.status(), exchange.responseHeaders());
                    default -> "";
                });
    }

    /**
     * Returns the methods or media types that a 405, 406 or 415 offers instead, and otherwise an empty string.
     *
     * @param headers as for {@link Exchange}
     */
    static String alternatives(int status, UnaryOperator<String> headers) {
        return switch (status) {
            // Spring keeps the methods in no fixed order, and the media types in that of its preference.
            case 405 -> listed("allows ", itemsOf(headers.apply("Allow")).sorted());
            case 406 -> listed("gives ", itemsOf(headers.apply("Accept")).map(HeaderReason::withoutCharset));
            case 415 -> listed("takes ", itemsOf(headers.apply("Accept")).map(HeaderReason::withoutCharset));
            default -> "";
        };
    }

    /** Spring answers a content type that it cannot parse by listing those that it takes, which may look like the one sent. */
    public static Reason ofMalformedContentType(Exchange exchange) {
        String sent = exchange.requestHeader("Content-Type");
        try {
            if (exchange.status() == 415 && !sent.isEmpty()) {
                MediaType.parseMediaType(sent);
            }
            return Reason.NONE;
        } catch (InvalidMediaTypeException malformed) {
            return Reason.of("the request's Content-Type is malformed");
        }
    }

    /** Any other parameter, such as a version, may be the very thing in which the client's type differs. */
    private static String withoutCharset(String mediaType) {
        return mediaType.replaceFirst("(?i); ?charset=[^;]*", "");
    }

    private static Stream<String> itemsOf(String header) {
        return LIST_ITEM
                .matcher(header)
                .results()
                .map(MatchResult::group)
                .map(String::strip)
                .filter(item -> !item.isEmpty());
    }

    private static String listed(String verb, Stream<String> items) {
        String list = items.distinct().collect(Collectors.joining(", "));
        return list.isEmpty() ? "" : verb + list;
    }
}
