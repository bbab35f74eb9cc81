package dev.ansigate.logformat.internal.highlight;

import java.util.List;

/** Tells an HTTP status from any other number of three digits. */
final class HttpStatuses {
    private static final String[] LABELS = {
        "status", "status code", "statuscode", "status_code", "http", "http/1.0", "http/1.1", "http/2"
    };
    private static final List<String> WITH_REASONS = List.of("""
    100 Continue,101 Switching Protocols,200 OK,201 Created,202 Accepted,204 No Content,206 Partial Content,\
    301 Moved Permanently,302 Found,303 See Other,304 Not Modified,307 Temporary Redirect,308 Permanent Redirect,\
    400 Bad Request,401 Unauthorized,402 Payment Required,403 Forbidden,404 Not Found,405 Method Not Allowed,\
    406 Not Acceptable,408 Request Timeout,409 Conflict,410 Gone,412 Precondition Failed,413 Payload Too Large,\
    413 Content Too Large,415 Unsupported Media Type,422 Unprocessable Entity,422 Unprocessable Content,\
    429 Too Many Requests,500 Internal Server Error,501 Not Implemented,502 Bad Gateway,503 Service Unavailable,\
    504 Gateway Timeout""".split(","));

    private HttpStatuses() {}

    /**
     * Returns the index after the status and its reason phrase, or {@code start} if the three digits there are no HTTP
     * status.
     */
    static int end(String text, int start) {
        if (text.charAt(start) < '1' || text.charAt(start) > '5') {
            return start;
        }
        if (TokenShapes.at(text, start + 3) == ' ' && Character.isUpperCase(TokenShapes.at(text, start + 4))) {
            for (String status : WITH_REASONS) {
                if (matchesAt(status, text, start)) {
                    return start + status.length();
                }
            }
        }
        return TokenShapes.followsLabel(text, start, LABELS) ? start + 3 : start;
    }

    /**
     * Whether the text has the status and its reason phrase at {@code start}, as {@code 404 Not Found} or as Spring's
     * {@code 404 NOT_FOUND}.
     */
    private static boolean matchesAt(String status, String text, int start) {
        for (int i = 0; i < status.length(); i++) {
            char c = TokenShapes.at(text, start + i);
            if (Character.toUpperCase(c == '_' ? ' ' : c) != Character.toUpperCase(status.charAt(i))) {
                return false;
            }
        }
        return !Character.isLetter(TokenShapes.at(text, start + status.length()));
    }
}
