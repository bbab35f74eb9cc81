package dev.ansigate.autoconfigure.internal.observe.reason;

import dev.ansigate.logformat.internal.notice.Reason;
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
                    case 405 -> listed("allows ", exchange.responseHeader("Allow"));
                    case 415 -> listed("takes ", exchange.responseHeader("Accept"));
                    default -> "";
                });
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
    static String withoutCharset(String mediaType) {
        return mediaType.replaceFirst("(?i); ?charset=[^;]*", "");
    }

    private static String listed(String verb, String header) {
        return header.isEmpty()
                ? ""
                : verb
                        + Stream.of(header.split(","))
                                .map(item -> withoutCharset(item).strip())
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", "));
    }
}
